package org.unsolvable.lang.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.engine.enclosure.CellBounds;
import org.unsolvable.lang.engine.enclosure.CellQuestion;
import org.unsolvable.lang.engine.enclosure.Outside;
import org.unsolvable.lang.engine.recurrence.goals.GoalMoments;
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
import org.unsolvable.lang.report.reason.FigureReason;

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
        return summed(goal).or(() -> {
            List<Bracket> course = course(goal, converges);
            return unlessTrivial(course.get(course.size() - 1), naturalRange(goal), converges);
        });
    }

    /** A variable with a range may stay in the state, where rare outcomes can then be left out. */
    private Optional<GoalFigure.Proved> summed(Goal goal) {
        return question.horizon().equals(Horizon.END)
                        && question.openInputs().isEmpty()
                        && goal instanceof Goal.Mean mean
                        && mean.operand() instanceof Expression.Name variable
                        && pilot().range(variable.name())
                                .filter(seen ->
                                        outside.range(variable.name(), seen).isBounded())
                                .isEmpty()
                ? CellBounds.ofSum(question.program(), variable, pilot()::range, outside, thrift, budget)
                        .map(sum -> proved(sum.bounds(), false, sum.method()))
                : Optional.empty();
    }

    /** In the long run: whether it is worth refining a chain, beside these bounds. */
    boolean mayBetter(Goal goal, Bounds known) {
        GoalMoments moments = GoalMoments.of(goal, budget);
        return !moments.isMean()
                || chains().filter(found -> !(found.promise(moments.measurands().get(0))
                                > ShownNumbers.bracket(known).width()))
                        .isPresent();
    }

    /** That a run gets as far as the question asks. */
    Optional<GoalFigure.Proved> ofObservations() {
        return chains().map(CellBounds::counted)
                .flatMap(all -> unlessTrivial(all.get(all.size() - 1), Bracket.UNIT, false));
    }

    private Optional<GoalFigure.Proved> unlessTrivial(Bracket bounds, Bracket trivial, boolean converges) {
        return Optional.of(bounds)
                .filter(found -> found.low() > trivial.low() || found.high() < trivial.high())
                .map(found -> proved(found, converges, chains().orElseThrow().method()));
    }

    private static GoalFigure.Proved proved(Bracket bounds, boolean converges, FigureReason method) {
        return new GoalFigure.Proved(
                ShownNumbers.bounds(bounds),
                ShownNumbers.digits(bounds),
                List.of(),
                converges,
                List.of(Wording.of(method)));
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
