package org.unsolvable.lang.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.analysis.prove.ProgramFacts;
import org.unsolvable.lang.analysis.termination.Terminations;
import org.unsolvable.lang.math.logic.Solver;
import org.unsolvable.lang.math.logic.SolverUnavailable;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Termination;

/** Adds the verdicts on termination to a report. They rest on the invariants that were proved before. */
final class TerminationStep {
    private static final double SHARE = 0.6;

    private TerminationStep() {}

    /** Whether it is a single loop whose text shows that it need never end. */
    static boolean isEndless(Program program) {
        return program.plainLoop().isPresent() && program.loops().get(0).isEndless();
    }

    static Report added(Report report, Program program, Optional<ProgramFacts> facts, Budget budget) {
        if (isEndless(program)) {
            return forAll(report, Termination.ENDLESS);
        } else if (facts.isEmpty()) {
            return forAll(
                    report,
                    Termination.of(Termination.Ending.UNKNOWN, "no invariants could be proved under its conditions"));
        }
        budget.report("Deciding whether it ends", 0.9);
        List<Terminations.Verdicts> found = new ArrayList<>();
        Optional<Stage.Failure> failure = Stage.run(budget.withShareOfTime(SHARE), work -> {
            try (Solver solver = new Solver(work)) {
                found.add(Terminations.of(facts.get().flow(), facts.get()::at, solver));
            } catch (SolverUnavailable missing) {
                throw Stopped.tooLarge(missing.getMessage());
            }
        });
        return failure.map(
                        stop -> forAll(report, Termination.of(Termination.Ending.UNKNOWN, "stopped: " + stop.reason())))
                .orElseGet(() -> report.withTermination(
                        found.get(0).program(), found.get(0).loops()));
    }

    private static Report forAll(Report report, Termination verdict) {
        return report.withTermination(
                verdict, Collections.nCopies(report.loops().size(), verdict));
    }
}
