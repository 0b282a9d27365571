package org.unsolvable.lang.analysis;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.recurrence.goals.GoalMoments;
import org.unsolvable.lang.engine.recurrence.goals.GoalName;
import org.unsolvable.lang.engine.recurrence.loop.ExpressionFormula;
import org.unsolvable.lang.math.enclosure.Bracket;
import org.unsolvable.lang.math.enclosure.BracketArithmetic;
import org.unsolvable.lang.output.wording.Wording;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.Measurand;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Bounds;
import org.unsolvable.lang.report.GoalFigure;
import org.unsolvable.lang.report.Horizon;
import org.unsolvable.lang.report.Witness;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.reason.FigureReason;
import org.unsolvable.lang.report.reason.Reason;
import org.unsolvable.lang.result.Finding;
import org.unsolvable.lang.result.MeanBounds;
import org.unsolvable.lang.result.ResultStore;

/** The bounds that drift conditions give for goals, in the long run or at an iteration. They may hold parameters. */
record DriftFigures(ResultStore store, DriftBounds drift, Horizon horizon, Budget budget) {
    private OptionalInt iteration() {
        return horizon.kind() == Horizon.Kind.ITERATION ? OptionalInt.of(horizon.iteration()) : OptionalInt.empty();
    }

    private Optional<MeanBounds> mean(Measurand measurand) {
        return switch (horizon.kind()) {
            case ITERATION -> drift.at(horizon.iteration(), measurand, budget);
            case LONG_RUN -> drift.longRun(measurand, budget);
            case END -> Optional.empty();
        };
    }

    /** Any upper bound on a mean, whatever the inputs; infinite if there is none. */
    double most(Measurand measurand) {
        return roughly(measurand)
                .filter(found -> found.conditions().isEmpty())
                .map(found -> ShownNumbers.bracket(found.bounds()).high())
                .orElse(Double.POSITIVE_INFINITY);
    }

    private Optional<MeanBounds> roughly(Measurand measurand) {
        return horizon.equals(Horizon.END) ? Optional.empty() : drift.roughly(iteration(), measurand, budget);
    }

    Optional<GoalFigure.Proved> of(Goal goal) {
        GoalMoments moments = GoalMoments.of(goal, budget);
        if (!moments.isMean()) {
            return combined(goal, moments);
        }
        Measurand only = moments.measurands().get(0);
        return mean(only)
                .or(() -> horizon.equals(Horizon.LONG_RUN) ? drift.unbounded(only, budget) : Optional.empty())
                .flatMap(found -> within(found.bounds(), CellFigures.naturalRange(goal))
                        .map(bounds -> proved(goal, bounds, List.of(found), found.method())));
    }

    /** Empty if they say next to nothing. Those that are no numbers stay as they are. */
    private static Optional<Bounds> within(Bounds bounds, Bracket natural) {
        Bracket numbers = ShownNumbers.bracket(bounds);
        Bracket cut = numbers.meet(natural);
        return numbers.isBounded()
                ? Optional.of(cut.equals(numbers) ? bounds : ShownNumbers.bounds(cut))
                        .filter(any -> ShownNumbers.saysMore(cut, natural))
                : Optional.of(bounds);
    }

    /** Averages over time don't combine, but limits do. */
    private Optional<GoalFigure.Proved> combined(Goal goal, GoalMoments moments) {
        List<MeanBounds> means = moments.measurands().stream()
                .map(this::mean)
                .takeWhile(found -> found.filter(
                                one -> one.converges() || iteration().isPresent())
                        .isPresent())
                .map(Optional::orElseThrow)
                .toList();
        if (means.size() < moments.measurands().size()) {
            return Optional.empty();
        }
        Optional<Formula> exact = iteration().isPresent()
                ? Optional.empty()
                : drift.combined(moments.combination(), moments.measurands(), budget);
        Bracket bounds = new BracketArithmetic()
                .value(
                        moments.combination(),
                        i -> ShownNumbers.bracket(means.get(i).bounds()))
                .meet(CellFigures.naturalRange(goal));
        return Optional.of(exact.isPresent() ? new Bounds(exact, exact) : ShownNumbers.bounds(bounds))
                .filter(found -> found.upper().isPresent())
                .map(found -> proved(goal, found, means, means.get(0).method()));
    }

    /** P(x ≥ a) ≤ E(x²)/a² for a positive a that does not change; or E(x)/a, where x is never negative. */
    Optional<GoalFigure.Proved> byMarkov(Goal.Tail tail, Predicate<Expression> isNotNegative) {
        Expression threshold = tail.event().right();
        Formula level = ExpressionFormula.of(threshold);
        Set<String> variables = Statement.targets(store.program().statements())
                .map(Expression.Name::name)
                .collect(Collectors.toSet());
        boolean numeric = Formulas.names(level).isEmpty();
        if (!tail.upper()
                || !Collections.disjoint(Formulas.names(level), variables)
                || numeric && !(ShownNumbers.bracket(level).low() > 0)) {
            return Optional.empty();
        }
        Measurand value = Measurand.of(tail.event().left());
        return Stream.of(2, 1)
                .filter(power -> power == 2 || isNotNegative.test(value.value()))
                .flatMap(power -> mean(value.power(power)).or(() -> roughly(value.power(power))).stream()
                        .map(moment -> markov(
                                tail,
                                moment,
                                level instanceof Formula.Whole whole
                                        ? new Formula.Whole(whole.value().pow(power))
                                        : Formulas.power(level, power),
                                numeric ? Optional.empty() : Optional.of(level))))
                .reduce(FigureBounds::closest)
                .filter(found -> !(ShownNumbers.bracket(found.bounds()).high() >= 1
                        && found.digits().isPresent()));
    }

    private GoalFigure.Proved markov(Goal goal, MeanBounds moment, Formula divisor, Optional<Formula> positive) {
        Formula most = moment.bounds().upper().orElseThrow();
        Formula bound = most instanceof Formula.Quotient quotient
                ? Formulas.fraction(List.of(quotient.numerator()), List.of(divisor, quotient.denominator()))
                : Formulas.fraction(List.of(most), List.of(divisor));
        Bracket number = Bracket.between(0, ShownNumbers.bracket(bound).high());
        witness(goal, List.of(moment));
        return new GoalFigure.Proved(
                number.isBounded() ? ShownNumbers.bounds(number) : new Bounds(Optional.empty(), Optional.of(bound)),
                ShownNumbers.digits(number),
                Stream.concat(
                                conditions(List.of(moment)).stream(),
                                positive.stream().map(level -> Assumption.that(level, Relation.GREATER, Formula.of(0))))
                        .toList(),
                false,
                List.of(Wording.of(FigureReason.Plain.MARKOV_INEQUALITY)));
    }

    private GoalFigure.Proved proved(Goal goal, Bounds bounds, List<MeanBounds> means, Reason method) {
        witness(goal, means);

        return new GoalFigure.Proved(
                ShownNumbers.shortened(bounds),
                ShownNumbers.digits(bounds),
                conditions(means),
                means.stream().allMatch(MeanBounds::converges) && iteration().isEmpty(),
                List.of(Wording.of(method)));
    }

    private static List<Assumption> conditions(List<MeanBounds> means) {
        return means.stream()
                .flatMap(mean -> mean.conditions().stream())
                .distinct()
                .<Assumption>map(condition -> new Assumption.Comparison(condition, OptionalInt.empty()))
                .toList();
    }

    private void witness(Goal goal, List<MeanBounds> means) {
        store.publish(new Finding.Witnessed(new Witness(
                new Witness.Subject(
                        iteration().isPresent() ? Witness.Kind.MEAN_AT_ITERATION : Witness.Kind.LONG_RUN_MEAN,
                        OptionalInt.of(0),
                        Optional.of(GoalName.of(goal))),
                means.stream()
                        .flatMap(mean -> mean.lemmas().stream())
                        .distinct()
                        .toList(),
                Optional.empty())));
    }
}
