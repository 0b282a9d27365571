package org.unsolvable.lang.frontend;

import java.util.List;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.budget.Budget;

/** What the validator asks of the analysis. The runtime module binds it, so that this layer need not know that one. */
@FunctionalInterface
public interface ProgramCheck {
    /** The mistakes of the text or, if it has none, its defective variables. */
    List<Diagnostic> diagnostics(Parsed<Program> parsed, Budget budget);
}
