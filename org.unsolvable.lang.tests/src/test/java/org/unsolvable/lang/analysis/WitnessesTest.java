package org.unsolvable.lang.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.engine.termination.TerminationDraft;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.output.text.Answers;
import org.unsolvable.lang.output.wording.Wording;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.Witness;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.reason.ExitMethod;
import org.unsolvable.lang.report.reason.TerminationReason;
import org.unsolvable.lang.report.witness.Argument;
import org.unsolvable.lang.result.Draft;
import org.unsolvable.lang.result.FinalMean;
import org.unsolvable.lang.result.FinalValue;
import org.unsolvable.lang.result.Finding;
import org.unsolvable.lang.result.Place;
import org.unsolvable.lang.result.ResultStore;

/** What becomes of a result that an engine has got wrong. */
class WitnessesTest {
    private static final Formula X = new Formula.Name("x");
    private final Program program = Loops.program(Answers.text("x = 5; while x > 0:; x = x + 1 {1/3} x - 1; end"));
    private final ResultStore store = new ResultStore(program);
    private final Budget budget = Budget.unlimited();

    private Witnesses witnesses() {
        Proving.of(store, budget).publishTo(store);
        return new Witnesses(
                store, Options.DEFAULT, new Stages(budget, program.firstHead(), note -> fail(note.toString())), budget);
    }

    private List<String> errors() {
        return store.all(Place.PROGRAM, Finding.Noted.class).stream()
                .map(noted -> Wording.diagnostic(noted.note()))
                .filter(message -> message.code().equals(Diagnostic.INTERNAL))
                .map(Diagnostic::message)
                .toList();
    }

    @Test
    void aRejectedVerdictIsWithdrawnWithAnInternalError() {
        try (Witnesses witnesses = witnesses()) {
            Place loop = Place.of(program.loops().get(0));
            Stream.of(Place.PROGRAM, loop)
                    .forEach(place -> store.publish(new Finding.Terminates(
                            place, Termination.Ending.SURELY, new TerminationReason.NoRuleApplies())));
            store.publish(
                    new TerminationDraft(loop, Draft.of(new Argument.Ranking(0, List.of(X), 1, Argument.Growth.NONE))));
            witnesses.confirmTermination();
        }
        assertEquals(
                Termination.Ending.UNKNOWN,
                store.termination(Place.PROGRAM).orElseThrow().verdict());
        assertEquals(1, errors().size());
        assertTrue(errors().get(0).contains("the checker rejected the proof of termination"), errors()::toString);
        assertEquals(1, store.all(Place.PROGRAM, Finding.Incomplete.class).size());
    }

    @Test
    void aRejectedValueIsLeftOut() {
        FinalMean mean = FinalMean.of(Scalar.ONE, ExitMethod.INVARIANTS_AT_EXIT, List.of())
                .provedBy((claim, work) -> List.of(Draft.of(new Argument.AtExit(claim))));
        Function<Integer, FinalValue> value = number -> new FinalValue(
                new Formula.Expectation(X),
                Optional.of(Formula.of(number)),
                Optional.empty(),
                ExitMethod.INVARIANTS_AT_EXIT,
                List.of(),
                List.of(),
                Optional.of(mean));
        try (Witnesses witnesses = witnesses()) {
            assertTrue(witnesses.confirmed(value.apply(0)).isKnown());
            assertEquals(List.of(), errors());
            assertFalse(witnesses.confirmed(value.apply(1)).isKnown());
        }
        assertEquals(1, errors().size());
    }

    @Test
    void aLoopThatIsLeftAtOnceHasAWitness() {
        Termination end =
                Answers.of("y = 1/2; while y > 0:; y = 0; end").termination().orElseThrow();
        assertTrue(end.ends()
                && end.witness(Witness.Kind.TERMINATION).orElseThrow().isConfirmed());
    }
}
