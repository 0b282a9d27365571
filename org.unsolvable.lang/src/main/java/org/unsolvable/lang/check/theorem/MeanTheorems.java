package org.unsolvable.lang.check.theorem;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.check.term.Connectives;
import org.unsolvable.lang.check.term.Expansion;
import org.unsolvable.lang.check.term.Operator;
import org.unsolvable.lang.check.term.SmtTerm;
import org.unsolvable.lang.check.term.Untranslatable;
import org.unsolvable.lang.check.walk.Arrival;
import org.unsolvable.lang.check.walk.Averaging;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.enclosure.Enclosure;
import org.unsolvable.lang.math.enclosure.Enclosures;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Measurand;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;
import org.unsolvable.lang.report.formula.Clause;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.witness.Constant;
import org.unsolvable.lang.report.witness.Demand;
import org.unsolvable.lang.report.witness.DriftFunction;
import org.unsolvable.lang.report.witness.MeanTheorem;
import org.unsolvable.lang.report.witness.Obstacle;

/** The theorems on a mean in a loop that never ends. docs/reference/trust.md states them. */
final class MeanTheorems implements MeanTheorem.Visitor<Setting> {
    private static final SmtTerm ZERO = SmtTerm.of(0);
    private static final Expression.Name GOAL = new Expression.Name("goal!", Span.START);
    private static final Formula WRITTEN_GOAL = new Formula.Name("goal");
    private static final int DIGITS = 30;

    private final Measurand goal;
    private final Setting setting;
    private final EndlessMeans means;
    private final LoopStep step;
    private final int goalDegree;

    /** Any state at the head, with the value of the goal there. */
    private final Arrival measured;

    MeanTheorems(Measurand goal, Setting setting) {
        this.goal = goal;
        this.setting = setting;
        means = new EndlessMeans(setting);
        step = means.step();
        goalDegree = means.growth()
                .degree(goal.value())
                .orElseThrow(() -> new Untranslatable(
                        Obstacle.Kind.MOMENTS_MAY_NOT_EXIST, step.loop().head()));
        requireShape(!EndlessMeans.isFree(goal.event())
                && goal.event()
                        .expressions()
                        .flatMap(Expression::parts)
                        .noneMatch(part ->
                                part instanceof Expression.Expectation || part instanceof Expression.StartValue));
        Statement measuring = new Statement.Branch(
                goal.event(), assigning(goal.value()), assigning(new Expression.Literal(BigDecimal.ZERO, Span.START)));
        measured = setting.walk(true).through(List.of(measuring), step.head(), UnaryOperator.identity());
        requireShape(!measured.equals(Arrival.NEVER));
    }

    private static List<Statement> assigning(Expression value) {
        return List.of(new Statement.Assignment(List.of(GOAL), List.of(new Value.Plain(value)), Span.START));
    }

    private void requireShape(boolean fits) {
        if (!fits) {
            throw EndlessMeans.wrongShape(step.loop().head());
        }
    }

    private static SmtTerm signed(boolean upper, SmtTerm value) {
        return upper ? value : value.negate();
    }

    private SmtTerm goal(boolean upper) {
        return signed(upper, measured.values().get(GOAL.name()));
    }

    private static Formula sign(boolean upper) {
        return upper ? Formula.of(1) : Formulas.negated(Formula.of(1));
    }

    /** The sum over n iterations leaves E(V) at their end, which is not negative, or else small beside n. */
    @Override
    public Setting average(MeanTheorem.Average theorem) {
        DriftFunction function = theorem.function();
        theorem.stability()
                .ifPresentOrElse(
                        stability -> {
                            requireShape(means.degree(function.value()) < stability.power()
                                    && isWithin(Formulas.names(function.value()).stream(), stability));
                            require(stability);
                        },
                        () -> requireNotNegative(function.value(), function.cuts()));
        Averaging.Mean next = means.next(function);
        setting.require(
                step.demand(Demand.Kind.DRIFT_BOUNDS_GOAL, function.value(), sign(theorem.upper()), theorem.bound()),
                means.inCases(measured, function.cuts()).where(next.fact()),
                setting.atMost(
                        next.values().get(0).minus(step.value(function.value())).plus(goal(theorem.upper())),
                        signed(theorem.upper(), fixed(theorem.bound()))));
        return setting;
    }

    private SmtTerm fixed(Formula formula) {
        return setting.fixed(formula);
    }

    private boolean isWithin(Stream<String> names, MeanTheorem.Stability stability) {
        return names.filter(means.growth()::changes).allMatch(stability.variables()::contains);
    }

    private void requireNotNegative(Formula value, List<Formula> cuts) {
        setting.require(
                step.demand(Demand.Kind.BOUNDED_BELOW, value, Formula.of(0)),
                means.inCases(step.head(), cuts),
                setting.atMost(ZERO, step.value(value)));
    }

    private void require(MeanTheorem.Stability stability) {
        requireShape(stability.power() > 0 && !stability.variables().isEmpty());
        DriftFunction function = stability.function();
        List<Formula> powers = stability.variables().stream()
                .map(name -> Formulas.power(new Formula.Name(name), stability.power()))
                .toList();
        if (stability.power() % 2 == 1) {
            stability.variables().forEach(name -> requireNotNegative(new Formula.Name(name), List.of()));
        }
        requireNotNegative(function.value(), function.cuts());
        Formula size = Formulas.sum(powers);
        Averaging.Mean next = means.next(function);
        SmtTerm drift = next.values().get(0).minus(step.value(function.value())).plus(step.value(size));
        Arrival given = means.inCases(step.head(), function.cuts()).where(next.fact());
        stability
                .bound()
                .ifPresentOrElse(
                        bound -> setting.require(
                                step.demand(Demand.Kind.DRIFT_BOUNDS_SIZE, function.value(), size, bound),
                                given,
                                setting.atMost(drift, fixed(bound))),
                        () -> new FarField(setting)
                                .requireBounded(
                                        step.demand(Demand.Kind.DRIFT_OUTWEIGHS_SIZE, function.value(), size),
                                        given,
                                        drift,
                                        stability.power()));
    }

    /** The function is at least a power of the goal, or else minus that. */
    private void requireAbove(DriftFunction function, boolean upper, int power) {
        Formula written = Formulas.power(WRITTEN_GOAL, power);
        setting.require(
                step.demand(Demand.Kind.ABOVE_GOAL, function.value(), upper ? written : Formulas.negated(written)),
                means.inCases(measured, function.cuts()),
                setting.atMost(signed(upper, goal(true).toThe(power)), step.value(function.value())));
    }

    private void requireNext(DriftFunction function, Formula rate, Formula rise) {
        requireNext(function, rate, rise, step.head(), fixed(rise));
    }

    private void requireNext(DriftFunction function, Formula rate, Formula written, Arrival here, SmtTerm rise) {
        Averaging.Mean next = means.next(function);
        setting.require(
                step.demand(Demand.Kind.NEXT_MEAN_BOUNDED, function.value(), rate, written),
                means.inCases(here, function.cuts()).where(next.fact()),
                setting.atMost(
                        next.values().get(0),
                        fixed(rate).times(step.value(function.value())).plus(rise)));
    }

    private void requireFall(DriftFunction function, Formula fall) {
        setting.require(
                step.demand(Demand.Kind.POSITIVE, fall), setting.start(), Operator.GREATER.of(fixed(fall), ZERO));
        requireNext(function, Formula.of(1), Formulas.negated(fall));
    }

    @Override
    public Setting iterated(MeanTheorem.Iterated theorem) {
        Rational rate = setting.expansion()
                .value(fixed(theorem.rate()))
                .filter(number -> number.signum() >= 0 && theorem.iterations() >= 0)
                .orElseThrow(() -> EndlessMeans.wrongShape(step.loop().head()));
        requireAbove(theorem.function(), theorem.upper(), 1);
        requireNext(theorem.function(), theorem.rate(), theorem.rise());
        SmtTerm start = fixed(theorem.start());
        SmtTerm rise = fixed(theorem.rise());
        Averaging.Mean first = means.first(theorem.function());
        setting.require(
                step.demand(Demand.Kind.FIRST_MEAN_BOUNDED, theorem.function().value(), theorem.start()),
                setting.start().where(first.fact()),
                setting.atMost(first.values().get(0), start));
        Enclosures numbers = new Enclosures(DIGITS);
        Enclosure power = numbers.power(numbers.of(rate), theorem.iterations());
        requireShape(power.bounded());
        // The bound is linear in the power of the rate, so it holds between the ends of an interval if it does at both.
        for (Rational end : power.shortEnds()) {
            Rational sum = rate.isOne()
                    ? Rational.of(theorem.iterations())
                    : Rational.ONE.minus(end).over(Rational.ONE.minus(rate));
            setting.require(
                    step.demand(
                            Demand.Kind.ITERATED_BOUND,
                            Formula.of(theorem.iterations()),
                            sign(theorem.upper()),
                            theorem.bound()),
                    setting.start(),
                    setting.atMost(
                            Expansion.term(end)
                                    .times(start)
                                    .plus(Expansion.term(sum).times(rise)),
                            signed(theorem.upper(), fixed(theorem.bound()))));
        }
        return setting;
    }

    @Override
    public Setting diverging(MeanTheorem.Diverging theorem) {
        requireAbove(theorem.function(), theorem.upper(), 1);
        requireFall(theorem.function(), theorem.fall());
        return setting;
    }

    /** By Hölder's inequality, E(f²)³ ≤ E(f)²·E(f⁴). */
    @Override
    public Setting spreading(MeanTheorem.Spreading theorem) {
        Formula one = Formula.of(1);
        requireAbove(new DriftFunction(Formula.of(0), List.of(), List.of()), false, 1);
        requireAbove(theorem.below(), false, 2);
        requireFall(theorem.below(), theorem.fall());
        requireAbove(theorem.square(), true, 2);
        requireNext(theorem.square(), one, theorem.rise());
        requireAbove(theorem.fourth(), true, 4);
        requireNext(
                theorem.fourth(),
                one,
                Formulas.product(
                        List.of(theorem.factor(), Formulas.sum(List.of(one, Formulas.power(WRITTEN_GOAL, 2))))),
                measured,
                fixed(theorem.factor()).times(SmtTerm.of(1).plus(goal(true).toThe(2))));
        return setting;
    }

    /**
     * From a bounded set of states, a run has a fixed chance of being at home after a fixed time, since it can only stay once it is
     * there. So such sets are small and there is no period, and the stability gives convergence for all that grows no faster than its power.
     */
    @Override
    public Setting settling(MeanTheorem.Settling theorem) {
        MeanTheorem.Stability stability = theorem.stability();
        List<String> state = stability.variables();
        Formula distance = theorem.distance();
        means.degree(distance);
        requireShape(goalDegree <= stability.power()
                && theorem.home().size() == state.size()
                && isWithin(
                        Stream.of(
                                        NeededNames.of(step.loop(), Set.copyOf(state)).stream(),
                                        goal.expressions()
                                                .flatMap(Expression::names)
                                                .map(Expression.Name::name),
                                        Formulas.names(distance).stream(),
                                        Formulas.names(stability.function().value()).stream())
                                .flatMap(names -> names),
                        stability));
        require(stability);
        List<Clause> home = IntStream.range(0, state.size())
                .mapToObj(i -> Clause.of(Equation.of(
                        new Formula.Name(state.get(i)), theorem.home().get(i))))
                .toList();
        theorem.home().forEach(this::fixed);
        int line = step.loop().head().line();
        requireNotNegative(distance, List.of());
        setting.require(
                new Demand(Demand.Kind.ZERO_AT_HOME, line, List.of(distance), home),
                step.head().where(setting.holds(step.head(), home)),
                setting.atMost(step.value(distance), ZERO));
        step.requireChance(
                new Demand(Demand.Kind.MAY_GO_HOME, line, List.of(distance, setting.written(Constant.DECREASE)), home),
                Connectives.TRUE,
                1,
                after -> Connectives.any(List.of(
                        setting.holds(after, home),
                        step.reaches(step.change(distance, after).negate(), Constant.DECREASE, SmtTerm.of(1)))));
        return setting;
    }
}
