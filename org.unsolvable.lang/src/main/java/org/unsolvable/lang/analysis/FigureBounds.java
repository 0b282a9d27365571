package org.unsolvable.lang.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.engine.enclosure.CellBounds;
import org.unsolvable.lang.engine.enclosure.CellQuestion;
import org.unsolvable.lang.engine.enclosure.Outside;
import org.unsolvable.lang.engine.exit.Exits;
import org.unsolvable.lang.engine.recurrence.goals.GoalMoments;
import org.unsolvable.lang.math.enclosure.Bracket;
import org.unsolvable.lang.math.enclosure.Brackets;
import org.unsolvable.lang.math.logic.Solver;
import org.unsolvable.lang.output.wording.Wording;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.Measurand;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.FigureLimits;
import org.unsolvable.lang.report.Bounds;
import org.unsolvable.lang.report.GoalFigure;
import org.unsolvable.lang.report.Horizon;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.reason.FigureReason;
import org.unsolvable.lang.report.reason.Reason;
import org.unsolvable.lang.result.ResultStore;

/** What can be proved of the goals of one question: an exact value, or else the closest bounds of all methods. */
final class FigureBounds implements Outside, AutoCloseable {
    private final ResultStore store;
    private final CellQuestion question;
    private final Horizon horizon;
    private final int thrift;
    private final Budget budget;
    private final Solver solver;
    private final ProvedRanges ranges;
    private @Nullable Sampling pilot;
    private @Nullable List<CellBounds> cells;

    FigureBounds(ResultStore store, Witnesses witnesses, CellQuestion question, int thrift, Budget budget) {
        this.store = store;
        this.question = question;
        this.thrift = thrift;
        this.budget = budget;
        horizon = question.horizon();
        solver = new Solver(budget);
        ranges = new ProvedRanges(store, witnesses, horizon.equals(Horizon.END), budget);
    }

    static boolean isClose(GoalFigure.Proved proved) {
        Bracket bounds = ShownNumbers.bracket(proved.bounds());
        return proved.exact().isPresent()
                || bounds.isBounded() && bounds.width() <= FigureLimits.CLOSE * bounds.magnitude() + 1e-9;
    }

    Optional<GoalFigure.Proved> of(Goal goal) {
        return unrolled(goal).or(() -> byCells(goal));
    }

    private Optional<GoalFigure.Proved> unrolled(Goal goal) {
        Program program = store.program();
        return Proving.facts(store)
                .filter(facts -> facts.isSettled()
                        && horizon.kind() == Horizon.Kind.ITERATION
                        && question.program().loops().size() == 1)
                .flatMap(facts -> new Exits(store, facts, solver)
                        .unrolled(
                                question.program().statements(),
                                horizon.iteration(),
                                goal,
                                FigureLimits.UNROLLING_WORK / thrift,
                                budget))
                .filter(value -> value.value().isPresent())
                .map(value -> proved(
                        new Bounds(value.value(), value.value()),
                        value.assumptions(),
                        false,
                        FigureReason.Plain.UNROLLING,
                        List.of()));
    }

    private static GoalFigure.Proved proved(
            Bounds bounds, List<Assumption> conditions, boolean converges, Reason method, List<Bracket> band) {
        return new GoalFigure.Proved(
                bounds,
                Optional.empty(),
                conditions,
                converges,
                Wording.of(method));
    }

    private Sampling pilot() {
        if (pilot == null) {
            pilot = new Sampling(question, FigureLimits.PILOT_WORK, budget);
        }
        return pilot;
    }

    private Optional<CellBounds> cells() {
        if (cells == null) {
            cells = question.openInputs().isEmpty()
                    ? CellBounds.of(question, pilot()::range, this, thrift, budget).stream().toList()
                    : List.of();
        }
        return cells.stream().findFirst();
    }

    private Optional<GoalFigure.Proved> byCells(Goal goal) {
        return cells().flatMap(chains -> {
            GoalMoments moments = GoalMoments.about(goal, pilot()::centre, budget);
            List<List<Bracket>> means = moments.measurands().stream()
                    .map(measurand -> chains.of(measurand, horizon.equals(Horizon.LONG_RUN) && moments.isMean()))
                    .toList();
            int length = means.stream().mapToInt(List::size).min().orElseThrow();
            Brackets arithmetic = new Brackets();
            List<Bracket> course = IntStream.range(0, length)
                    .mapToObj(n -> arithmetic
                            .value(moments.combination(), i -> means.get(i).get(means.get(i).size() - length + n))
                            .meet(naturalRange(goal)))
                    .toList();
            Bracket last = course.get(length - 1);
            return Optional.of(last)
                    .filter(any -> !last.equals(naturalRange(goal)))
                    .map(any -> {
                        GoalFigure.Proved plain = proved(
                                ShownNumbers.bounds(last), List.of(), false, chains.method(), length > 1 ? course : List.of());
                        return new GoalFigure.Proved(plain.bounds(), Optional.of(last).filter(Bracket::isBounded).map(ShownNumbers::of),
                                plain.conditions(), false, plain.how());
                    });
        });
    }

    private static Bracket naturalRange(Goal goal) {
        if (goal instanceof Goal.Probability || goal instanceof Goal.Tail) {
            return Bracket.UNIT;
        }
        return goal instanceof Goal.Variance ? Bracket.between(0, Double.POSITIVE_INFINITY) : Bracket.ANY;
    }

    @Override
    public Bracket range(String name, Bracket seen) {
        return ranges.of(name, seen);
    }

    @Override
    public double most(Measurand measurand) {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean goesOn() {
        return ranges.goesOn();
    }

    @Override
    public void close() {
        solver.close();
    }
}
