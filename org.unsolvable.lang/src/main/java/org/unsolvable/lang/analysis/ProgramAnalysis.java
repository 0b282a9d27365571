package org.unsolvable.lang.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.math.logic.Solver;
import org.unsolvable.lang.output.wording.ActivityWording;
import org.unsolvable.lang.output.wording.Wording;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Limits;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.ProgramStructure;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.reason.Activity;
import org.unsolvable.lang.report.reason.ProgramReason;

/**
 * Analyses a program, with proofs over all of it and the mathematics of each loop. Bad input and limits come back as diagnostics or
 * as an incomplete report; only cancelling throws, with {@link Stopped}.
 */
public final class ProgramAnalysis {
    private ProgramAnalysis() {}

    /** Defective variables and mistakes of every loop, without any search. */
    public static ProgramStructure structures(Parsed<Program> parsed, Budget budget) {
        return parsed.value()
                .map(program -> new ProgramSketch(program, budget).structure().after(parsed.diagnostics()))
                .orElseGet(() -> ProgramStructure.failed(parsed.diagnostics()));
    }

    public static Report analyze(Parsed<Program> parsed, Options options, Budget budget) {
        return analyze(parsed, options, budget, Interim.unheard());
    }

    /** {@code early} hears the results so far before each slow step that only adds to them, on the thread that runs it. */
    public static Report analyze(Parsed<Program> parsed, Options options, Budget budget, Consumer<Report> early) {
        return analyze(parsed, options, budget, new Interim<>(Optional.of(early)));
    }

    static Report analyze(Parsed<Program> parsed, Options options, Budget budget, Interim<Report> early) {
        return parsed.value()
                .map(program -> analyze(
                                program, options, budget, early.ofPart(report -> report.after(parsed.diagnostics())))
                        .after(parsed.diagnostics()))
                .orElseGet(
                        () -> Wording.failed(options.degree().orElse(options.defaultDegree()), parsed.diagnostics()));
    }

    public static Report analyze(Program program, Options options, Budget budget) {
        return analyze(program, options, budget, Interim.unheard());
    }

    static Report analyze(Program program, Options options, Budget budget, Interim<Report> early) {
        int degree = options.degreeFor(program);
        if (degree < 0 || degree > Limits.DEGREE) {
            String message = Wording.of(ProgramReason.Plain.DEGREE_OUT_OF_RANGE);
            return Wording.failed(degree, List.of(Diagnostic.error(Diagnostic.LIMIT, message, Span.START)));
        }
        if (Schedule.needsSolver(program, options)) {
            Solver.preload();
        }
        budget.report(ActivityWording.of(Activity.Plain.FINDING_DEFECTIVE_VARIABLES), 0);
        ProgramSketch sketch = new ProgramSketch(program, budget);
        return sketch.failure(degree)
                .orElseGet(() -> new Schedule(
                                program, sketch, options.withGoals(options.goalsFor(program)), degree, budget, early)
                        .run());
    }
}
