package org.unsolvable.lang.analysis;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.engine.enclosure.CellBounds;
import org.unsolvable.lang.engine.enclosure.CellQuestion;
import org.unsolvable.lang.engine.enclosure.Outside;
import org.unsolvable.lang.engine.recurrence.goals.GoalMoments;
import org.unsolvable.lang.engine.recurrence.goals.GoalName;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.enclosure.Bracket;
import org.unsolvable.lang.math.enclosure.BracketArithmetic;
import org.unsolvable.lang.output.wording.Wording;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.FigureLimits;
import org.unsolvable.lang.report.Bounds;
import org.unsolvable.lang.report.GoalFigure;
import org.unsolvable.lang.report.Horizon;
import org.unsolvable.lang.report.RealNumber;
import org.unsolvable.lang.result.FinalMean;
import org.unsolvable.lang.result.FinalValue;

/** The bounds that chains of cells give for the goals of one question. */
final class CellFigures {

    private final CellQuestion question;
    private final Outside outside;
    private final int thrift;
    private final Budget budget;
    private final Map<Goal, List<Bracket>> courses = new HashMap<>();
    private @Nullable Sampling pilot;
    private Optional<CellBounds> chains = Optional.empty();
    private boolean sought;

    CellFigures(CellQuestion question, Outside outside, int thrift, Budget budget) {
        this.question = question;
        this.outside = outside;
        this.thrift = thrift;
        this.budget = budget;
    }

    private Sampling pilot() {
        if (pilot == null) {
            pilot = new Sampling(question, FigureLimits.PILOT_WORK, budget);
        }
        return pilot;
    }

    private Optional<CellBounds> chains() {
        if (!sought && question.openInputs().isEmpty()) {
            chains = CellBounds.of(question, pilot()::range, outside, thrift, budget);
        }
        sought = true;
        return chains;
    }

    /** {@code converges} says that each of the goal's moments has a limit, which is then its average too. */
    Optional<GoalFigure.Proved> of(Goal goal, boolean converges) {
        return bounds(goal, converges).map(found -> proved(found, converges));
    }

    /** At the end, for a claim to rest on. Only where it has both bounds is it sure that some run ends. */
    Optional<FinalValue> finalValue(Goal goal) {
        return bounds(goal, false).filter(found -> found.bounds().isBounded()).map(found -> {
            RealNumber digits = ShownNumbers.of(found.bounds());
            Function<BigDecimal, Optional<Scalar>> end = number -> Optional.of(Scalar.of(Rational.of(number)));
            return new FinalValue(
                    GoalName.of(goal),
                    Optional.empty(),
                    Optional.of(digits.bounds()),
                    found.method(),
                    List.of(),
                    List.of(),
                    Optional.of(new FinalMean(
                            end.apply(digits.low()), end.apply(digits.high()), 0, found.method(), List.of())));
        });
    }

    private Optional<CellBounds.Found> bounds(Goal goal, boolean converges) {
        return summed(goal).or(() -> lastUnlessTrivial(course(goal, converges), naturalRange(goal)));
    }

    /** A variable with a range may stay in the state, where rare outcomes can then be left out. */
    private Optional<CellBounds.Found> summed(Goal goal) {
        return question.horizon().equals(Horizon.END)
                        && question.openInputs().isEmpty()
                        && goal instanceof Goal.Mean mean
                        && mean.operand() instanceof Expression.Name variable
                        && !hasRange(variable.name())
                ? CellBounds.ofSum(question.program(), variable, pilot()::range, outside, thrift, budget)
                : Optional.empty();
    }

    private boolean hasRange(String name) {
        return pilot().range(name)
                .filter(seen -> outside.range(name, seen).isBounded())
                .isPresent();
    }

    /** In the long run: whether it is worth refining a chain, beside these bounds. */
    boolean mayBetter(Goal goal, Bounds known) {
        GoalMoments moments = GoalMoments.of(goal, budget);
        double width = ShownNumbers.bracket(known).width();
        return !moments.isMean()
                || chains().filter(found -> found.promise(moments.measurands().get(0)) <= width)
                        .isPresent();
    }

    /** That a run gets as far as the question asks. */
    Optional<GoalFigure.Proved> ofObservations() {
        return chains().flatMap(found -> lastUnlessTrivial(found.counted(), Bracket.UNIT))
                .map(found -> proved(found, false));
    }

    private Optional<CellBounds.Found> lastUnlessTrivial(List<Bracket> course, Bracket trivial) {
        return Optional.of(course.get(course.size() - 1))
                .filter(found -> ShownNumbers.saysMore(found, trivial))
                .map(found -> new CellBounds.Found(found, chains().orElseThrow().method()));
    }

    private static GoalFigure.Proved proved(CellBounds.Found found, boolean converges) {
        return new GoalFigure.Proved(
                ShownNumbers.bounds(found.bounds()),
                ShownNumbers.digits(found.bounds()),
                List.of(),
                converges,
                List.of(Wording.of(found.method())));
    }

    /** At each iteration up to that of the question; none if that is out of reach. */
    List<Optional<RealNumber>> band(Goal goal) {
        List<Bracket> course = course(goal, false);
        return course.size() <= question.horizon().iteration()
                ? List.of()
                : course.stream()
                        .limit(FigureLimits.BAND_ITERATIONS + 1)
                        .map(ShownNumbers::digits)
                        .toList();
    }

    private List<Bracket> course(Goal goal, boolean converges) {
        return courses.computeIfAbsent(
                goal,
                key -> chains().map(found -> {
                            GoalMoments moments = GoalMoments.about(goal, pilot()::centre, budget);
                            boolean averaged =
                                    question.horizon().equals(Horizon.LONG_RUN) && (converges || moments.isMean());
                            List<List<Bracket>> means = moments.measurands().stream()
                                    .map(measurand -> found.of(measurand, averaged))
                                    .toList();
                            int length =
                                    means.stream().mapToInt(List::size).min().orElseThrow();
                            BracketArithmetic arithmetic = new BracketArithmetic();
                            return IntStream.range(0, length)
                                    .mapToObj(n -> arithmetic
                                            .value(
                                                    moments.combination(),
                                                    i -> means.get(i)
                                                            .get(means.get(i).size() - length + n))
                                            .meet(naturalRange(goal)))
                                    .toList();
                        })
                        .orElse(List.of(Bracket.ANY)));
    }

    static Bracket naturalRange(Goal goal) {
        if (goal instanceof Goal.Probability || goal instanceof Goal.Tail) {
            return Bracket.UNIT;
        }
        return goal instanceof Goal.Variance ? Bracket.between(0, Double.POSITIVE_INFINITY) : Bracket.ANY;
    }
}
