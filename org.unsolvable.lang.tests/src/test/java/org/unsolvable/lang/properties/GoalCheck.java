package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ch.obermuhlner.math.big.BigComplex;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.unsolvable.lang.report.ClosedForm;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.Limit;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Event;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.Measure;
import org.unsolvable.lang.report.formula.NamedFunction;
import org.unsolvable.lang.report.formula.SourceNotation;

/** Holds derivatives against difference quotients of runs, tail bounds against their probabilities, and limits against far values. */
record GoalCheck(LoopReport report, Trial trial) {
    private static final int LAST_ITERATION = 4;
    private static final int FAR = 10_000_000;

    /** A sequence without a limit may still be zero in every other iteration. */
    private static final int FAR_IN_A_ROW = 4;

    private static final int MOST_LIMITS = 2;
    private static final Real STEP = Real.of(1, 1L << 40);
    private static final BigDecimal TOLERANCE = new BigDecimal("1e-9");

    /** The slopes of the hovers are the same sums as those of the goals, so the first stands for all. */
    void slopes(Set<Evidence> evidence) {
        report.presentation().dependences().entrySet().stream()
                .min(Map.Entry.comparingByKey())
                .ifPresent(first -> first.getValue().slopes().stream()
                        .filter(slope -> !(slope.of() instanceof Formula.Statistic)
                                && new Assumptions(trial::value).areMet(slope.assumptions()))
                        .limit(1)
                        .forEach(slope -> Evidence.SLOPE.note(
                                derivative(slope.of(), first.getKey(), slope.value(), slope.validFrom()), evidence)));
    }

    /** Whether at least two iterations could be compared. At special values, a nudge may break what the draws require. */
    boolean derivative(Formula of, String parameter, Formula closedForm, int validFrom) {
        if (!trial.isGeneric()) {
            return false;
        }
        List<Trial> sides = List.of(trial.nudged(parameter, STEP), trial.nudged(parameter, STEP.negate()));
        return IntStream.rangeClosed(validFrom, LAST_ITERATION)
                        .takeWhile(n -> {
                            List<Real> values = sides.stream()
                                    .flatMap(side -> side
                                            .run()
                                            .at(
                                                    n,
                                                    worlds -> FormulaValues.of(of, side::symbol, worlds)
                                                            .number())
                                            .stream())
                                    .toList();
                            Optional<Real> said = values.size() < 2
                                    ? Optional.empty()
                                    : TooLarge.unless(
                                            () -> trial.value(closedForm, n).number());
                            Optional<Real> quotient = said.flatMap(any -> TooLarge.unless(() -> values.get(0)
                                            .minus(values.get(1))
                                            .times(STEP.plus(STEP).reciprocal())))
                                    .filter(value -> value.error() < TOLERANCE.doubleValue() / 10);
                            quotient.ifPresent(truth -> assertTrue(
                                    isNear(truth.centre(), said.orElseThrow().centre()),
                                    () -> "d(%s, %s) at iteration %d is %s, not %s, with %s"
                                            .formatted(
                                                    SourceNotation.of(of),
                                                    parameter,
                                                    n,
                                                    truth.centre(),
                                                    said.get().centre(),
                                                    trial)));
                            return quotient.isPresent();
                        })
                        .count()
                >= 2;
    }

    /** Whether some bound could be compared. */
    boolean bounds(GoalAnswer.Bounded goal, int at) {
        boolean compared = false;
        for (GoalAnswer.Bound bound : goal.bounds()) {
            for (int n = bound.validFrom(); n <= LAST_ITERATION; n++) {
                compared |= bound(goal, bound, n);
            }
        }
        goal.valuesAt().forEach(value -> bound(goal, value, at));
        return compared;
    }

    private boolean bound(GoalAnswer.Bounded goal, GoalAnswer.Bound bound, int n) {
        Function<String, Terms> names =
                name -> name.equals(report.symbols().counter()) ? Terms.of(n) : trial.symbol(name);
        return trial.run()
                .at(n, worlds -> {
                    boolean applies = bound.assumptions().stream()
                            .allMatch(needed -> FormulaValues.of(chance(needed), names, worlds)
                                    .agrees(Terms.ONE));
                    if (applies) {
                        Real truth =
                                FormulaValues.of(goal.goal(), names, worlds).number();
                        Real said = trial.value(bound.value(), n).number();
                        assertTrue(
                                truth.agrees(said) || said.minus(truth).signum() == (goal.upper() ? 1 : -1),
                                () -> "%s at iteration %d is %s, past the bound %s, with %s"
                                        .formatted(SourceNotation.of(goal.goal()), n, truth, said, trial));
                    }
                    return applies;
                })
                .orElse(false);
    }

    private static Formula chance(Equation equation) {
        return new Formula.Statistic(new Measure.Probability(new Event.Comparison(equation)));
    }

    /** The values are general, so a closed form comes near its limit just where the conditions hold. */
    void limits(Set<Evidence> evidence) {
        report.closedForms().stream()
                .filter(form -> form.limit().isPresent()
                        && Formulas.parts(form.closedForm()).stream().noneMatch(Formula.Combinatorial.class::isInstance)
                        && Formulas.names(form.closedForm())
                                .contains(report.symbols().counter()))
                .limit(MOST_LIMITS)
                .forEach(form -> TooLarge.unless(
                                () -> limit(form.closedForm(), form.limit().orElseThrow(), farFor(form)))
                        .ifPresent(evidence::add));
    }

    /** A rational function of n comes near its limit slowly, and costs nothing far out. */
    private BigComplex farFor(ClosedForm form) {
        boolean rational = form.kind() == ClosedForm.Kind.SPECIAL
                && Formulas.parts(form.closedForm()).stream()
                        .noneMatch(part ->
                                part instanceof Formula.Power power && !(power.exponent() instanceof Formula.Whole));
        return rational ? BigComplex.valueOf(BigDecimal.TEN.pow(40)) : BigComplex.valueOf(FAR);
    }

    private Evidence limit(Formula closedForm, Limit limit, BigComplex n) {
        FarValues values = new FarValues(trial);
        BigDecimal said = values.of(limit.value()).re;
        Function<BigComplex, BigDecimal> at =
                far -> values.with(report.symbols().counter(), far).of(closedForm).re;
        // A term in 1/n is still there beside a power, which allows no larger n. Twice f(2n) less f(n) cancels it.
        Function<BigComplex, BigDecimal> extrapolated =
                far -> at.apply(far.add(far)).multiply(BigDecimal.valueOf(2)).subtract(at.apply(far), FarValues.DIGITS);
        boolean near = IntStream.range(0, FAR_IN_A_ROW)
                .mapToObj(step -> n.add(BigDecimal.valueOf(step)))
                .allMatch(far -> isNear(at.apply(far), said) || isNear(extrapolated.apply(far), said));
        boolean met = limit.conditions().stream()
                .allMatch(condition -> new Assumptions(trial::value)
                        .comparison(new Assumption.Comparison(condition, OptionalInt.empty())));
        // A whole value such as floor(a) is never general, so a term may vanish where the conditions fail.
        boolean general = Formulas.parts(closedForm).stream()
                .noneMatch(part -> part instanceof Formula.Bivariate
                        || part instanceof Formula.Ceiling
                        || part instanceof Formula.Call call && call.function() == NamedFunction.FLOOR);
        assertEquals(
                met,
                near && (met || general),
                () -> "the limit " + limit + " of " + SourceNotation.of(closedForm) + ", with " + trial);
        return limit.conditions().isEmpty() ? Evidence.LIMIT : Evidence.CONDITIONAL_LIMIT;
    }

    private static boolean isNear(BigDecimal truth, BigDecimal said) {
        return truth.subtract(said, MathContext.DECIMAL128)
                        .abs()
                        .compareTo(TOLERANCE.multiply(said.abs().max(BigDecimal.ONE)))
                < 0;
    }
}
