package org.unsolvable.lang.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.unsolvable.lang.algebra.Polynomial;
import org.unsolvable.lang.algebra.Scalar;
import org.unsolvable.lang.budget.Budget;
import org.unsolvable.lang.budget.Stopped;
import org.unsolvable.lang.model.Loop;
import org.unsolvable.lang.modular.PrimeField;
import org.unsolvable.lang.modular.Specialisation;
import org.unsolvable.lang.notation.Writer;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.proof.Induction;
import org.unsolvable.lang.recurrence.RecurrenceOperator;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.runs.Counterexample;
import org.unsolvable.lang.runs.Sampler;

/** A claim about the state itself: proved by induction, and refuted only by a run that the real conditions allow. */
record StateClaim(RecurrenceOperator operator, Polynomial<Scalar> polynomial, Span span, Budget budget) {
    private static final long PROOF_WORK = 1_000_000;
    private static final long SEARCH_WORK = 1_000_000;
    private static final int MODULAR_ITERATIONS = 100_000;

    Verdict check() {
        Loop loop = operator.loop();
        Optional<Induction.Outcome> outcome = Stopped.unlessTooLarge(
                () -> new Induction(operator, budget.withWork(PROOF_WORK)).prove(List.of(polynomial), List.of(), 0));
        if (outcome.orElse(null) instanceof Induction.Proved) {
            return Verdict.proved(span, "it holds at the start, and every iteration keeps it");
        }
        Counterexample.Failure nonZero = (iteration, state, run) ->
                run.value(polynomial, state).filter(v -> !v.isZero()).isPresent();
        Optional<Counterexample> real = Counterexample.find(loop, nonZero, Map.of(), budget.withWork(SEARCH_WORK));
        boolean oneRun = !loop.probabilistic()
                && loop.guardLeftAside().isEmpty()
                && loop.symbols().constantSymbols().isEmpty()
                && !loop.bodyReads(loop.inputs()::isInput);
        Optional<Integer> failing = outcome.map(o -> ((Induction.Fails) o).iteration());
        if (oneRun) {
            Optional<Integer> first =
                    failing.or(() -> real.map(Counterexample::iteration)).or(this::failsModuloPrime);
            if (first.isPresent()) {
                return Verdict.refuted(
                        span,
                        first.get(),
                        real.filter(r -> r.iteration() == first.get())
                                .map(this::state)
                                .orElse(List.of()));
            }
        }
        return real.map(found -> failing.equals(Optional.of(found.iteration())) || found.exhaustive()
                        ? Verdict.refuted(span, found.iteration(), state(found))
                        : Verdict.refuted(span, found.iteration(), state(found)).perhapsEarlier())
                .orElseGet(() -> Verdict.unknown(
                        span,
                        failing.map(n ->
                                        "it could fail at iteration " + n + " if conditions, calls and draws could fall"
                                                + " any way, but no real run was found that fails")
                                .orElse("its proof takes too many steps, and no run was found that fails")));
    }

    /** For values that explode: what is not zero modulo a prime is not zero. */
    private Optional<Integer> failsModuloPrime() {
        Specialisation residues = Specialisation.seeded(PrimeField.largest(), 0);
        Sampler run = new Sampler(operator.loop(), residues, 0, 0);
        for (int n = 0; n < MODULAR_ITERATIONS / (operator.loop().size() + 1); n++) {
            run.next();
            if (run.value(polynomial) != 0) {
                return Optional.of(n);
            }
        }
        return Optional.empty();
    }

    private List<Verdict.Binding> state(Counterexample found) {
        Loop loop = operator.loop();
        Writer writer = new Writer(loop.symbols());
        List<Verdict.Binding> bindings = new ArrayList<>();
        new TreeMap<>(found.state().values())
                .forEach((variable, value) -> bindings.add(
                        new Verdict.Binding(loop.vocabulary().name(variable), writer.scalar(Scalar.of(value)))));
        Stream.concat(
                        loop.vocabulary().parameterSymbols().stream(),
                        loop.symbolic().stream()
                                .filter(v -> found.iteration() > 0
                                        && (loop.finiteness().isLive(v)
                                                || !loop.vocabulary().isAssignedInBody(v)))
                                .map(loop.vocabulary()::startSymbol))
                .forEach(symbol -> bindings.add(new Verdict.Binding(
                        loop.symbols().formula(symbol),
                        writer.scalar(Scalar.of(found.run().symbol(symbol))))));
        return bindings;
    }
}
