package org.unsolvable.lang.engine.drift;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.ir.symbols.FormulaWriter;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.enclosure.Enclosure;
import org.unsolvable.lang.math.enclosure.Enclosures;
import org.unsolvable.lang.math.interval.SymbolBounds;
import org.unsolvable.lang.program.Measurand;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.DriftLimits;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.witness.DriftFunction;
import org.unsolvable.lang.report.witness.MeanTheorem;

/** Seeks the drift conditions for one goal. Each method proposes the best first. */
public final class DriftSearch {
    /** A longer fraction is rounded outwards, unless it is the exact value. */
    private static final int SHORT_BITS = 20;

    private static final int DIGITS = 6;
    private static final int POWER_DIGITS = 30;

    /** The degree that is tried with a grid of cuts, for one variable and for more. */
    private static final List<Integer> FINE_DEGREES = List.of(4, 2, 2);

    private static final List<Rational> RATES =
            List.of(Rational.ONE, Rational.of(9, 10), Rational.of(1, 2), Rational.of(99, 100));

    private final Stretches stretches;
    private final DriftWriter writer;
    private final Stabilities stabilities;
    private final int degree;
    private final Budget budget;

    /** A theorem for any bound that is no tighter than this one, which is turned so that less is better. */
    private record Ranked(boolean upper, Scalar bound, Function<Formula, MeanTheorem> theorem, InputDemands demands) {}

    /** The bounds from below and from above. */
    public record Sides(List<DriftProposal> lower, List<DriftProposal> upper) {}

    private DriftSearch(Stretches stretches, Stabilities.Memory memory, Budget budget) {
        this.stretches = stretches;
        this.budget = budget;
        writer = new DriftWriter(stretches.graph().names());
        degree = stretches.at(MarkedGraph.MEASURE).pieces().stream()
                .mapToInt(piece -> DriftTemplate.goal(stretches, piece).degree())
                .reduce(0, Math::max);
        stabilities = new Stabilities(stretches, writer, memory, budget);
    }

    /** Empty if the goal depends on no variable or on too many. Throws {@code Stopped} when the budget ends. */
    public static Optional<DriftSearch> of(EndlessLoop loop, Measurand goal, Stabilities.Memory memory, Budget budget) {
        return Stretches.of(loop, goal, budget)
                .filter(stretches ->
                        !stretches.state().isEmpty() && stretches.state().size() <= DriftLimits.VARIABLES)
                .map(stretches -> new DriftSearch(stretches, memory, budget))
                .filter(search -> search.stabilities.hasPoint());
    }

    /** Empty if it is too large, or has no solution. */
    private <T> Optional<T> attempt(int ofDegree, StateCuts cuts, Function<DriftTemplate, Optional<T>> search) {
        return stabilities.attempt(ofDegree, cuts, search);
    }

    private StateCuts fewCuts() {
        return new StateCuts(stretches, stabilities.point(), budget);
    }

    private static Polynomial<Scalar> signed(boolean upper, Polynomial<Scalar> value) {
        return upper ? value : value.negate();
    }

    private Sides sides(List<Ranked> lower, List<Ranked> upper) {
        return new Sides(bestFirst(lower, upper), bestFirst(upper, lower));
    }

    /** Fewer conditions on the inputs count for more than a tighter bound. */
    private List<DriftProposal> bestFirst(List<Ranked> own, List<Ranked> other) {
        return own.stream()
                .sorted(Comparator.<Ranked>comparingInt(
                                one -> one.demands().positive().size())
                        .thenComparing(one -> stabilities.point().of(one.bound())))
                .map(one -> proposal(one, meet(List.of(one), other)))
                .toList();
    }

    private static boolean meet(List<Ranked> own, List<Ranked> other) {
        return own.stream()
                .anyMatch(one -> other.stream()
                        .anyMatch(opposite -> one.bound().plus(opposite.bound()).isZero()));
    }

    private DriftProposal proposal(Ranked ranked, boolean exact) {
        Scalar bound = exact ? ranked.bound() : roundedUp(ranked.bound());
        Scalar value = ranked.upper() ? bound : bound.negate();
        Function<Scalar, Formula> written = any -> writer.factored(any, stabilities.point());
        return new DriftProposal(
                ranked.theorem().apply(written.apply(value)),
                ranked.demands().positive().stream().map(writer::positive).toList(),
                !stabilities.isParametric(),
                Optional.of(new DriftProposal.Exact(value, written)).filter(any -> exact));
    }

    /** Bounds on the average of the mean over time. */
    public Sides average() {
        // A queue needs one degree more than the goal has, and a contraction may lack the moments for that.
        int own = stabilities.above(degree + 1).isPresent()
                        || stabilities.above(Math.max(degree, 1)).isEmpty()
                ? degree + 1
                : Math.max(degree, 1);
        StateCuts few = fewCuts();
        List<Ranked> upper = new ArrayList<>();
        List<Ranked> lower = new ArrayList<>();
        if (degree == 0 && stabilities.above(own).isEmpty()) {
            return sides(lower, upper);
        }
        average(true, own, few, stabilities.above(own)).ifPresent(upper::add);
        if (upper.isEmpty() && stabilities.above(own).isEmpty()) {
            return sides(lower, upper);
        }
        average(false, own, few, stabilities.above(own)).ifPresent(lower::add);
        if (!meet(lower, upper)) {
            int fine = Math.max(own, FINE_DEGREES.get(stretches.state().size() - 1));
            int allowed = stabilities.isParametric() || stabilities.above(fine).isEmpty() ? own : fine;
            Optional<Stabilities.Found> stability = stabilities.above(allowed);
            stability.flatMap(Stabilities.Found::reach).map(few::withGrid).ifPresent(grid -> {
                average(true, allowed, grid, stability).ifPresent(upper::add);
                average(false, allowed, grid, stability).ifPresent(lower::add);
            });
            if (stabilities.isParametric()) {
                // A bound that needs no more of the inputs than stability does is worth more than a tight one.
                average(false, 0, few, Optional.empty()).ifPresent(lower::add);
                average(true, 0, few, Optional.empty()).ifPresent(upper::add);
            }
        }
        return sides(lower, upper);
    }

    /** Any bound from above on that average. */
    public Stream<DriftProposal> roughAverage() {
        return widening()
                .flatMap(cuts ->
                        cuts.degreesFor(degree).flatMap(own -> average(true, own, cuts, Optional.empty()).stream()))
                .map(one -> proposal(one, false));
    }

    private Stream<StateCuts> widening() {
        return fewCuts().widening().limit(stabilities.isParametric() ? 1 : Long.MAX_VALUE);
    }

    private Optional<Ranked> average(
            boolean upper, int ofDegree, StateCuts cuts, Optional<Stabilities.Found> stability) {
        return attempt(ofDegree, cuts, template -> {
            Polynomial<Scalar> function = template.function();
            Polynomial<Scalar> bound = template.unknown();
            if (stability.isEmpty()) {
                template.requireNotNegative(function);
            }
            template.requireOfNextAndGoal(
                    (next, goal) -> bound.plus(function).minus(next).minus(signed(upper, goal)));
            return template.minimise(bound)
                    .map(solution -> new Ranked(
                            upper,
                            solution.of(bound),
                            written -> new MeanTheorem.Average(
                                    upper,
                                    written,
                                    template.written(solution, writer),
                                    stability.map(Stabilities.Found::stability)),
                            stability
                                    .map(Stabilities.Found::demands)
                                    .orElseGet(stabilities::noDemands)
                                    .and(solution, stabilities.point(), budget)));
        });
    }

    private DriftProposal proposal(MeanTheorem theorem, InputDemands demands, boolean complete) {
        return new DriftProposal(
                theorem, demands.positive().stream().map(writer::positive).toList(), complete, Optional.empty());
    }

    private static Scalar roundedUp(Scalar value) {
        return value.isRational() && value.rational().bits() > SHORT_BITS
                ? Scalar.of(Rational.of(new BigDecimal(value.rational().numerator())
                        .divide(
                                new BigDecimal(value.rational().denominator()),
                                new MathContext(DIGITS, RoundingMode.CEILING))))
                : value;
    }

    /** Bounds on the mean after so many iterations. */
    public Sides after(int iterations) {
        StateCuts few = fewCuts();
        StateCuts cuts = stabilities
                .above(1)
                .flatMap(Stabilities.Found::reach)
                .map(few::withGrid)
                .orElse(few);
        List<Ranked> upper = iterated(true, iterations, cuts).toList();
        return sides(upper.isEmpty() ? upper : iterated(false, iterations, cuts).toList(), upper);
    }

    /** Any bound from above on that mean. */
    public Stream<DriftProposal> roughlyAfter(int iterations) {
        return widening().flatMap(cuts -> iterated(true, iterations, cuts)).map(one -> proposal(one, false));
    }

    /** The last rate is for a goal that grows like a power of the time. */
    private Stream<Ranked> iterated(boolean upper, int iterations, StateCuts cuts) {
        int own = Math.max(2, degree + degree % 2);
        return Stream.concat(RATES.stream(), Stream.of(Rational.ONE.plus(Rational.of(own, Math.max(1, iterations)))))
                .flatMap(rate -> attempt(own, cuts, template -> iterated(upper, iterations, rate, template)).stream());
    }

    private Optional<Ranked> iterated(boolean upper, int iterations, Rational rate, DriftTemplate template) {
        Polynomial<Scalar> function = template.function();
        Polynomial<Scalar> rise = template.unknown();
        Polynomial<Scalar> start = template.unknown();
        template.requireOfGoal(goal -> function.minus(signed(upper, goal)));
        template.requireOfNext(
                next -> function.times(Scalar.of(rate)).plus(rise).minus(next));
        template.requireFirstMean(start);
        Enclosures numbers = new Enclosures(POWER_DIGITS);
        Enclosure power = numbers.power(numbers.of(rate), iterations);
        if (!power.bounded()) {
            return Optional.empty();
        }
        Function<Rational, Polynomial<Scalar>> bound = end -> start.times(Scalar.of(end))
                .plus(rise.times(Scalar.of(
                        rate.isOne()
                                ? Rational.of(iterations)
                                : Rational.ONE.minus(end).over(Rational.ONE.minus(rate)))));
        List<Rational> ends = power.shortEnds();
        return template.minimise(bound.apply(ends.get(0)))
                .map(solution -> new Ranked(
                        upper,
                        ends.stream()
                                .map(end -> solution.of(bound.apply(end)))
                                .max(Comparator.comparing(stabilities.point()::of))
                                .orElseThrow(),
                        written -> new MeanTheorem.Iterated(
                                upper,
                                written,
                                template.written(solution, writer),
                                iterations,
                                FormulaWriter.number(rate),
                                writer.of(solution.of(rise)),
                                writer.of(solution.of(start))),
                        stabilities.noDemands().and(solution, stabilities.point(), budget)));
    }

    /** That the mean tends to infinity or, with {@code downwards}, to minus infinity. */
    public Stream<DriftProposal> diverging(boolean downwards) {
        return falling(1, downwards, stabilities.noDemands())
                .map(found -> proposal(
                        new MeanTheorem.Diverging(downwards, found.function(), writer.of(found.step())),
                        found.demands(),
                        !stabilities.isParametric()))
                .stream();
    }

    /** That the mean tends to infinity as the root of the time does, like that of a walk without drift which a wall holds back. */
    public Stream<DriftProposal> spreading() {
        return falling(2, false, stabilities.noDemands())
                .flatMap(below -> rising(2, below.demands())
                        .flatMap(square -> rising(4, square.demands())
                                .map(fourth -> proposal(
                                        new MeanTheorem.Spreading(
                                                below.function(),
                                                writer.of(below.step()),
                                                square.function(),
                                                writer.of(square.step()),
                                                fourth.function(),
                                                writer.of(fourth.step())),
                                        fourth.demands(),
                                        false))))
                .stream();
    }

    /** A function, and the constant in the bound on its mean step. */
    private record Drifting(DriftFunction function, Scalar step, InputDemands demands) {}

    private Optional<Drifting> drifting(
            DriftTemplate template, Polynomial<Scalar> step, Polynomial<Scalar> cost, InputDemands demands) {
        return template.minimise(cost)
                .map(solution -> new Drifting(
                        template.written(solution, writer),
                        solution.of(step),
                        demands.and(solution, stabilities.point(), budget)));
    }

    /** One that falls steadily, and lies above a power of the goal or else above minus that. */
    private Optional<Drifting> falling(int power, boolean upper, InputDemands demands) {
        return attempt(Math.max(1, degree * power), fewCuts().reaching(1), template -> {
                    Polynomial<Scalar> function = template.function();
                    Polynomial<Scalar> fall = template.unknown();
                    template.requireOfGoal(goal -> function.minus(signed(upper, goal.pow(power, budget))));
                    template.requireOfNext(next -> function.minus(fall).minus(next));
                    template.requireNotNegative(Polynomial.of(Scalar.ONE).minus(fall));
                    return drifting(template, fall, fall.negate(), demands);
                })
                .filter(found -> stabilities.point().of(found.step()).signum() > 0);
    }

    /** One above the square of the goal whose mean step is bounded, or above its fourth power whose mean step grows like the square. */
    private Optional<Drifting> rising(int power, InputDemands demands) {
        Polynomial<Scalar> one = Polynomial.of(Scalar.ONE);
        return attempt(degree * power, fewCuts().reaching(1), template -> {
            Polynomial<Scalar> function = template.function();
            Polynomial<Scalar> rise = template.unknown();
            template.requireOfGoal(goal -> function.minus(goal.pow(power, budget)));
            template.requireOfNextAndGoal(
                    (next, goal) -> function.plus(rise.times(power == 2 ? one : one.plus(goal.times(goal))))
                            .minus(next));
            template.requireNotNegative(rise);
            return drifting(template, rise, rise, demands);
        });
    }

    /** Guesses by which the mean may have a limit: each variable goes home to its least value, and one may count more than another. */
    public Stream<DriftProposal> settling() {
        SymbolBounds bounds = new SymbolBounds(stretches.graph()::isWhole);
        Stretch head = stretches.at(MarkedGraph.HEAD);
        head.facts().forEach(bounds::assume);
        List<Integer> state = stretches.state();
        List<Rational> home = state.stream()
                .flatMap(variable -> bounds.of(variable).low().stream())
                .toList();
        if (home.size() < state.size()) {
            return Stream.empty();
        }
        return stabilities.above(degree + 1).or(() -> stabilities.above(Math.max(degree, 1))).stream()
                .flatMap(stable -> Stream.<IntUnaryOperator>of(i -> state.size() - i, i -> i + 1, i -> 1)
                        .map(weight -> IntStream.range(0, state.size())
                                .mapToObj(i -> Polynomial.variable(state.get(i))
                                        .minus(Polynomial.of(Scalar.of(home.get(i))))
                                        .times(Scalar.of(weight.applyAsInt(i))))
                                .reduce(Polynomial.zero(), Polynomial::plus))
                        .distinct()
                        .map(distance -> proposal(
                                new MeanTheorem.Settling(
                                        stable.stability(),
                                        home.stream().map(FormulaWriter::number).toList(),
                                        writer.in(head, distance)),
                                stable.demands(),
                                false)));
    }
}
