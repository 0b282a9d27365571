package org.unsolvable.lang.frontend;

import com.google.inject.Inject;
import java.time.Duration;
import java.util.List;
import org.eclipse.xtext.validation.Check;
import org.unsolvable.lang.loop.LoopFile;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Progress;
import org.unsolvable.lang.validation.LoopValidator;

/** Gives Xtext the mistakes that {@code ModelValidator} finds in a file or, if it has none, its defective variables. */
public class LoopFileValidator extends LoopValidator {
    private static final Duration TIME_LIMIT = Duration.ofSeconds(2);

    @Inject
    private ProgramCheck analysis;

    @Check
    public void checkFile(LoopFile file) {
        List<Diagnostic> diagnostics = analysis.diagnostics(
                LoopResources.parse(file.eResource()), Budget.of(TIME_LIMIT, () -> false, Progress.SILENT));
        for (Diagnostic diagnostic : diagnostics) {
            int offset = diagnostic.span().offset();
            int length = diagnostic.span().length();
            switch (diagnostic.severity()) {
                case ERROR -> acceptError(diagnostic.message(), file, offset, length, diagnostic.code());
                case WARNING -> acceptWarning(diagnostic.message(), file, offset, length, diagnostic.code());
                case INFO -> acceptInfo(diagnostic.message(), file, offset, length, diagnostic.code());
            }
        }
    }
}
