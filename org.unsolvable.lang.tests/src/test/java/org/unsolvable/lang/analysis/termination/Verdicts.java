package org.unsolvable.lang.analysis.termination;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.unsolvable.lang.analysis.Loops;
import org.unsolvable.lang.analysis.flow.ControlFlow;
import org.unsolvable.lang.analysis.flow.CutPoint;
import org.unsolvable.lang.analysis.flow.Obligation;
import org.unsolvable.lang.analysis.prove.ProgramFacts;
import org.unsolvable.lang.analysis.prove.Prover;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Solver;
import org.unsolvable.lang.program.budget.Budget;

/** The verdicts on a program's text, without the rest of its analysis. */
final class Verdicts {
    private Verdicts() {}

    /** With the invariants that the prover finds. */
    static Terminations.Verdicts of(String text) {
        Prover prover = new Prover(Loops.program(text), flow -> point -> List.of());
        prover.run(Budget.unlimited());
        ProgramFacts facts = prover.result(Optional.empty()).orElseThrow();
        return of(facts.flow(), facts::at, facts::isProved);
    }

    static Terminations.Verdicts withoutInvariants(String text) {
        return of(
                new ControlFlow(Loops.program(text), Set.of(), Budget.unlimited()),
                point -> List.of(),
                obligation -> false);
    }

    private static Terminations.Verdicts of(
            ControlFlow flow, Function<CutPoint, List<Fact>> invariants, Predicate<Obligation> proved) {
        try (Solver solver = new Solver(Budget.unlimited())) {
            return Terminations.of(flow, invariants, proved, solver);
        }
    }
}
