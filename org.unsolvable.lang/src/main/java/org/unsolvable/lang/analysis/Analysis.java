package org.unsolvable.lang.analysis;

import java.util.List;
import org.unsolvable.lang.budget.Budget;
import org.unsolvable.lang.budget.Limits;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Structure;

/**
 * The two questions that fronts ask. Bad input and limits come back as diagnostics or as an incomplete report; only
 * cancelling throws, with {@link Stopped}.
 */
public final class Analysis {
    private Analysis() {}

    /** Defective variables and mistakes, without any search. */
    public static Structure structure(Program program, Budget budget) {
        return Examination.of(program, budget).structure();
    }

    public static Report analyze(Program program, Options options, Budget budget) {
        int degree = options.degreeFor(program);
        if (degree < 0 || degree > Limits.DEGREE) {
            String message = "the degree must lie between 0 and " + Limits.DEGREE;
            return Report.failed(degree, List.of(Diagnostic.error(Diagnostic.LIMIT, message, Span.START)));
        }
        budget.report("Finding defective variables", 0);
        Examination examination = Examination.of(program, budget);
        return examination
                .subject()
                .map(subject -> new Pipeline(program, examination.structure(), subject, options, budget).run())
                .orElseGet(() -> examination.failure(degree));
    }
}
