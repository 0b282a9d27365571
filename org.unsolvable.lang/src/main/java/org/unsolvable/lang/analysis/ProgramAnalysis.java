package org.unsolvable.lang.analysis;

import java.util.List;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.EnteredLoop;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Limits;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Structure;

/**
 * Analyses a program, by handing each of its loops to the mathematics. Bad input and limits come back as diagnostics or
 * as an incomplete report; only cancelling throws, with {@link Stopped}.
 */
public final class ProgramAnalysis {
    private ProgramAnalysis() {}

    /** Defective variables and mistakes, without any search. */
    public static Structure structure(Parsed<Program> parsed, Budget budget) {
        return parsed.value()
                .map(program -> StructureAnalysis.of(program.loops().get(0), budget)
                        .structure()
                        .after(parsed.diagnostics()))
                .orElseGet(() -> Structure.failed(parsed.diagnostics()));
    }

    public static Report analyze(Parsed<Program> parsed, Options options, Budget budget) {
        return parsed.value()
                .map(program -> analyze(program, options, budget).after(parsed.diagnostics()))
                .orElseGet(() -> Report.failed(options.degree().orElse(options.defaultDegree()), parsed.diagnostics()));
    }

    public static Report analyze(Program program, Options options, Budget budget) {
        int degree = options.degreeFor(program);
        if (degree < 0 || degree > Limits.DEGREE) {
            String message = "the degree must lie between 0 and " + Limits.DEGREE;
            return Report.failed(degree, List.of(Diagnostic.error(Diagnostic.LIMIT, message, Span.START)));
        }
        return new Report(program.loops().stream()
                .map(loop -> analyze(loop, options.withGoals(options.goalsFor(program)), degree, budget))
                .toList());
    }

    private static LoopReport analyze(EnteredLoop loop, Options options, int degree, Budget budget) {
        budget.report("Finding defective variables", 0);
        StructureAnalysis quick = StructureAnalysis.of(loop, budget);
        return quick.examined()
                .map(examined -> new Pipeline(loop, quick.structure(), examined, options, degree, budget).run())
                .orElseGet(() -> quick.failure(degree));
    }
}
