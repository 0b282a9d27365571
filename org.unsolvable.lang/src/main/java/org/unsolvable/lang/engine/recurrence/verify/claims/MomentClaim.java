package org.unsolvable.lang.engine.recurrence.verify.claims;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.unsolvable.lang.engine.recurrence.loop.CompiledLoop;
import org.unsolvable.lang.engine.recurrence.loop.QueryPolynomial;
import org.unsolvable.lang.engine.recurrence.loop.operator.RecurrenceOperator;
import org.unsolvable.lang.engine.recurrence.solve.closedform.Quantities;
import org.unsolvable.lang.engine.recurrence.solve.closedform.Sequence;
import org.unsolvable.lang.engine.recurrence.verify.existence.MomentExistence;
import org.unsolvable.lang.ir.symbols.FormulaWriter;
import org.unsolvable.lang.math.algebra.Krylov;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.ClaimLimits;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.reason.LoopClaimReason;
import org.unsolvable.lang.result.ClaimDecision;

/** A claim about expected values: decided by closed forms, or else refuted by the first few exact moments. */
record MomentClaim(
        RecurrenceOperator operator,
        Quantities quantities,
        MomentExistence existence,
        QueryPolynomial claim,

        Budget budget) {
    ClaimDecision check(int degree) {
        CompiledLoop loop = operator.loop();
        if (claim.polynomial().holds(v -> v < QueryPolynomial.FIRST_MOMENT)) {
            return ClaimDecision.unknown(LoopClaimReason.Plain.MIXES_MEANS_AND_VARIABLES);
        } else if (loop.guardLeftAside().isPresent()) {
            return ClaimDecision.unknown(LoopClaimReason.Plain.GUARD_CHANGES_MEANS);
        }
        for (Polynomial<Scalar> moment : claim.moments()) {
            Optional<MomentExistence.Missing> missing = existence.missing(moment, budget);
            if (missing.isPresent()) {
                return ClaimDecision.unknown(missing.get().reason(Optional.of(name(moment))));
            }
        }
        Optional<Sequence> difference = difference(degree)
                .map(s -> s.map(c -> loop.symbols().isZero(c, budget)
                        ? Scalar.ZERO
                        : loop.symbols().expand(c, budget)));
        if (difference.isEmpty()) {
            return Stopped.unlessTooLarge(this::refuteDirectly)
                    .flatMap(found -> found)
                    .orElseGet(() -> ClaimDecision.unknown(new LoopClaimReason.NoClosedForms(degree)));
        } else if (difference.get().isZero()) {
            return ClaimDecision.proved(LoopClaimReason.Plain.CLOSED_FORMS_AGREE);
        }
        int first = 0;
        while (difference.get().at(first).isZero()) {
            first++;
        }
        int iteration = first;
        return refuted(
                iteration,
                difference.get().at(iteration),
                i -> closedForm(claim.moments().get(i), degree).map(s -> s.at(iteration)));
    }

    /** The linear part is taken as one moment, since E(x) + E(y) may have a closed form where neither has. */
    private Optional<Sequence> difference(int degree) {
        Polynomial<Scalar> linear = claim.polynomial().filter(m -> m.degree() == 1);
        Polynomial<Scalar> rest = claim.polynomial().minus(linear);
        Map<Integer, Sequence> factors = new HashMap<>();
        for (int v : rest.variables()) {
            closedForm(claim.moments().get(v - QueryPolynomial.FIRST_MOMENT), degree)
                    .ifPresent(s -> factors.put(v, s));
        }
        return closedForm(Krylov.apply(linear, v -> claim.moments().get(v - QueryPolynomial.FIRST_MOMENT)), degree)
                .filter(s -> !rest.holds(v -> !factors.containsKey(v)))
                .map(s -> s.plus(Sequence.evaluate(rest, factors::get, budget)));
    }

    private Optional<Sequence> closedForm(Polynomial<Scalar> moment, int degree) {
        return quantities.sequence(moment, degree, budget);
    }

    private Optional<ClaimDecision> refuteDirectly() {
        Budget work = budget.withWork(ClaimLimits.MOMENT_WORK);
        List<Polynomial<Scalar>> moments = claim.moments();
        for (int n = 0; n < ClaimLimits.MOMENT_ITERATIONS; n++) {
            if (moments.stream().anyMatch(moment -> moment.holds(operator.loop().inputs()::isInput))) {
                break;
            }
            List<Scalar> values = moments.stream()
                    .map(moment -> operator.start().expected(moment, work))
                    .toList();
            Scalar difference =
                    Scalar.evaluate(claim.polynomial(), v -> values.get(v - QueryPolynomial.FIRST_MOMENT), work);
            if (!operator.loop().symbols().isZero(difference, work)) {
                return Optional.of(refuted(n, difference, i -> Optional.of(values.get(i))));
            }
            moments =
                    moments.stream().map(moment -> operator.apply(moment, work)).toList();
        }
        return Optional.empty();
    }

    private ClaimDecision refuted(int iteration, Scalar difference, IntFunction<Optional<Scalar>> values) {
        CompiledLoop loop = operator.loop();
        if (!Claims.isSurelyNotZero(difference, loop)) {
            return ClaimDecision.unknown(new LoopClaimReason.MayDifferAt(iteration));
        }
        FormulaWriter writer = new FormulaWriter(loop.symbols());
        List<Verdict.Binding> state = new ArrayList<>();
        for (int i = 0; i < claim.moments().size(); i++) {
            Formula name = name(claim.moments().get(i));
            values.apply(i).ifPresent(value -> state.add(new Verdict.Binding(name, writer.scalar(value))));
        }
        return Claims.refuted(iteration, state, true);
    }

    private Formula name(Polynomial<Scalar> moment) {
        CompiledLoop loop = operator.loop();
        return new Formula.Expectation(new FormulaWriter(loop.symbols()).polynomial(moment, loop.vocabulary()::name));
    }
}
