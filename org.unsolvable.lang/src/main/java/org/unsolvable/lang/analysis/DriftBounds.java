package org.unsolvable.lang.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.engine.drift.DriftProposal;
import org.unsolvable.lang.engine.drift.DriftSearch;
import org.unsolvable.lang.engine.drift.Stabilities;
import org.unsolvable.lang.ir.symbols.FormulaWriter;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Measurand;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.DriftLimits;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.Bounds;
import org.unsolvable.lang.report.Witness;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.reason.DriftReason;
import org.unsolvable.lang.report.witness.CheckedLemma;
import org.unsolvable.lang.report.witness.Constant;
import org.unsolvable.lang.report.witness.Lemma;
import org.unsolvable.lang.report.witness.MeanTheorem;
import org.unsolvable.lang.result.MeanBounds;
import org.unsolvable.lang.result.ResultStore;

/** Bounds on means in a first loop that never ends, by drift conditions that the checker has confirmed. */
final class DriftBounds {
    private static final Formula SMALL = FormulaWriter.number(Rational.of(1, 1000));

    private final ResultStore store;
    private final Witnesses witnesses;
    private final Stabilities.Memory memory = new Stabilities.Memory();
    private final Map<Asked, Optional<MeanBounds>> answers = new HashMap<>();
    private final Map<Measurand, DriftProposal.Exact> exactValues = new HashMap<>();
    private @Nullable Optional<DriftPremises> premises;

    private enum Kind {
        BOUNDS,
        ROUGH,
        UNBOUNDED
    }

    private record Asked(Kind kind, OptionalInt iteration, Measurand goal) {}

    private record Confirmed(DriftProposal proposal, CheckedLemma lemma) {}

    DriftBounds(ResultStore store, Witnesses witnesses) {
        this.store = store;
        this.witnesses = witnesses;
    }

    /** Of every limit point of the average of E(f) over the first n iterations. Both bounds are there. */
    Optional<MeanBounds> longRun(Measurand f, Budget budget) {
        return answer(
                new Asked(Kind.BOUNDS, OptionalInt.empty(), f),
                budget,
                (search, work) -> both(f, search.average(), work).map(sides -> {
                    List<Equation> conditions = conditions(sides);
                    sides.get(0)
                            .proposal()
                            .exact()
                            .filter(any -> bound(sides.get(0)).equals(bound(sides.get(1))))
                            .ifPresent(exact -> exactValues.put(f, exact));
                    Optional<Confirmed> limit =
                            first(f, search.settling().filter(one -> conditions.containsAll(one.conditions())), work);
                    return result(
                            bounds(sides),
                            Stream.concat(sides.stream(), limit.stream()).toList(),
                            limit.isPresent() ? DriftReason.DRIFT_AND_RECURRENCE : DriftReason.DRIFT);
                }));
    }

    /** A polynomial in the long-run means of these, if {@link #longRun} has found each exactly. */
    Optional<Formula> combined(Polynomial<Rational> combination, List<Measurand> means, Budget budget) {
        return Optional.of(means)
                .filter(exactValues.keySet()::containsAll)
                .map(all -> exactValues
                        .get(all.get(0))
                        .writer()
                        .apply(Scalar.evaluate(
                                combination.map(Scalar::of),
                                i -> exactValues.get(all.get(i)).value(),
                                budget)));
    }

    /** Of E(f) after so many iterations. Both bounds are there. */
    Optional<MeanBounds> at(int iteration, Measurand f, Budget budget) {
        return answer(
                new Asked(Kind.BOUNDS, OptionalInt.of(iteration), f),
                budget,
                (search, work) -> both(f, search.after(iteration), work)
                        .map(sides -> result(bounds(sides), sides, DriftReason.DRIFT)));
    }

    /** Any upper bound, at an iteration or else in the long run. */
    Optional<MeanBounds> roughly(OptionalInt iteration, Measurand f, Budget budget) {
        return answer(
                new Asked(Kind.ROUGH, iteration, f),
                budget,
                (search, work) -> first(
                                f,
                                iteration.isPresent()
                                        ? search.roughlyAfter(iteration.getAsInt())
                                        : search.roughAverage(),
                                work)
                        .map(upper -> result(
                                new Bounds(Optional.empty(), Optional.of(bound(upper))),
                                List.of(upper),
                                DriftReason.DRIFT)));
    }

    /** Present if E(f) tends to infinity, or to minus infinity. Both bounds are then that. */
    Optional<MeanBounds> unbounded(Measurand f, Budget budget) {
        return answer(
                new Asked(Kind.UNBOUNDED, OptionalInt.empty(), f),
                budget,
                (search, work) -> Stream.of(false, true)
                        .flatMap(downwards -> first(f, search.diverging(downwards), work)
                                .or(() -> downwards ? Optional.empty() : first(f, search.spreading(), work))
                                .map(proof -> {
                                    Optional<Formula> end = Optional.of(
                                            downwards
                                                    ? Formulas.negated(new Formula.Infinity())
                                                    : new Formula.Infinity());
                                    return result(new Bounds(end, end), List.of(proof), DriftReason.STEADY_DRIFT);
                                })
                                .stream())
                        .findFirst());
    }

    private Optional<MeanBounds> answer(
            Asked asked, Budget budget, BiFunction<DriftSearch, Budget, Optional<MeanBounds>> method) {
        if (!answers.containsKey(asked)) {
            Budget work = budget.withWork(DriftLimits.QUESTION_WORK);
            answers.put(
                    asked,
                    Stopped.unlessTooLarge(() -> premises(budget)
                                    .filter(known -> known.admits(asked.goal()))
                                    .flatMap(known -> DriftSearch.of(known.loop(), asked.goal(), memory, work))
                                    .flatMap(search -> method.apply(search, budget)))
                            .flatMap(found -> found));
        }
        return answers.get(asked);
    }

    private Optional<DriftPremises> premises(Budget budget) {
        if (premises == null) {
            premises = DriftPremises.of(store, witnesses, budget.withWork(DriftLimits.QUESTION_WORK));
        }
        return premises;
    }

    /** The lower bound and the upper one. */
    private Optional<List<Confirmed>> both(Measurand f, DriftSearch.Sides sides, Budget budget) {
        return Optional.of(sides)
                .filter(any -> !sides.lower().isEmpty())
                .flatMap(any -> first(f, sides.upper().stream(), budget))
                .flatMap(upper -> first(f, sides.lower().stream(), budget).map(lower -> List.of(lower, upper)));
    }

    private Optional<Confirmed> first(Measurand f, Stream<DriftProposal> proposals, Budget budget) {
        return proposals
                .map(proposal -> new Confirmed(proposal, checked(f, proposal, budget)))
                .filter(one -> one.lemma().status() == CheckedLemma.Status.CONFIRMED)
                .findFirst();
    }

    private CheckedLemma checked(Measurand f, DriftProposal proposal, Budget budget) {
        Lemma lemma = premises(budget).orElseThrow().lemma(f, proposal.theorem(), proposal.conditions());
        CheckedLemma checked = witnesses
                .checker()
                .check(
                        proposal.theorem() instanceof MeanTheorem.Settling
                                ? lemma.with(Constant.DECREASE, SMALL).with(Constant.CHANCE, SMALL)
                                : lemma,
                        budget.withWork(DriftLimits.CHECK_WORK));
        if (checked.status() == CheckedLemma.Status.REJECTED && proposal.complete()) {
            Witness.Kind kind = proposal.theorem() instanceof MeanTheorem.Iterated
                    ? Witness.Kind.MEAN_AT_ITERATION
                    : Witness.Kind.LONG_RUN_MEAN;
            witnesses.reject(
                    new Witness(Witness.Subject.of(kind, OptionalInt.of(0)), List.of(checked), Optional.empty()));
        }
        return checked;
    }

    private static Formula bound(Confirmed side) {
        MeanTheorem theorem = side.proposal().theorem();
        return theorem instanceof MeanTheorem.Average average
                ? average.bound()
                : ((MeanTheorem.Iterated) theorem).bound();
    }

    private static Bounds bounds(List<Confirmed> sides) {
        return new Bounds(Optional.of(bound(sides.get(0))), Optional.of(bound(sides.get(1))));
    }

    private static List<Equation> conditions(List<Confirmed> proofs) {
        return proofs.stream()
                .flatMap(proof -> proof.proposal().conditions().stream())
                .distinct()
                .toList();
    }

    private static MeanBounds result(Bounds bounds, List<Confirmed> proofs, DriftReason method) {
        return new MeanBounds(
                bounds,
                conditions(proofs),
                method != DriftReason.DRIFT,
                method,
                proofs.stream().map(Confirmed::lemma).toList());
    }
}
