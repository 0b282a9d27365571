package org.unsolvable.lang.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.enclosure.CellQuestion;
import org.unsolvable.lang.engine.enclosure.Outside;
import org.unsolvable.lang.engine.exit.Exits;
import org.unsolvable.lang.engine.recurrence.goals.GoalName;
import org.unsolvable.lang.math.enclosure.Bracket;
import org.unsolvable.lang.math.logic.Solver;
import org.unsolvable.lang.output.wording.Wording;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.Measurand;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.FigureLimits;
import org.unsolvable.lang.report.Bounds;
import org.unsolvable.lang.report.GoalFigure;
import org.unsolvable.lang.report.Horizon;
import org.unsolvable.lang.report.reason.FigureReason;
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
    private final CellFigures cells;
    private final DriftFigures drift;

    FigureBounds(
            ResultStore store,
            Witnesses witnesses,
            DriftBounds shared,
            CellQuestion question,
            int thrift,
            Budget budget) {
        this.store = store;
        this.question = question;
        this.thrift = thrift;
        this.budget = budget;
        horizon = question.horizon();
        solver = new Solver(budget);
        ranges = new ProvedRanges(store, witnesses, horizon.equals(Horizon.END), budget);
        drift = new DriftFigures(store, shared, horizon, budget);
        cells = new CellFigures(question, this, thrift, budget);
    }

    CellFigures cells() {
        return cells;
    }

    Optional<GoalFigure.Proved> of(Goal goal) {
        Optional<GoalFigure.Proved> best =
                switch (horizon.kind()) {
                    case ITERATION -> unrolled(goal).or(() -> unlessClose(cells.of(goal, false), () -> drift.of(goal)));
                    case LONG_RUN -> longRun(goal);
                    case END -> cells.of(goal, false).map(found -> withEarlier(goal, found));
                };
        return goal instanceof Goal.Tail tail
                ? unlessClose(best, () -> drift.byMarkov(tail, this::isNotNegative))
                : best;
    }

    /** Drift may give the exact value, and shows that there is a limit. */
    private Optional<GoalFigure.Proved> longRun(Goal goal) {
        Optional<GoalFigure.Proved> found = drift.of(goal);
        return found.filter(one -> one.exact().isPresent() || !cells.mayBetter(goal, one.bounds()))
                        .isPresent()
                ? found
                : Stream.concat(
                                cells
                                        .of(
                                                goal,
                                                found.filter(GoalFigure.Proved::converges)
                                                        .isPresent())
                                        .stream(),
                                found.stream())
                        .reduce(FigureBounds::closest);
    }

    private GoalFigure.Proved withEarlier(Goal goal, GoalFigure.Proved found) {
        return store.finalValue(GoalName.of(goal))
                .filter(value ->
                        value.bounds().isPresent() && value.assumptions().isEmpty())
                .map(value -> closest(
                        found,
                        new GoalFigure.Proved(
                                value.bounds().orElseThrow(),
                                Optional.empty(),
                                List.of(),
                                false,
                                List.of(Wording.of(value.reason())))))
                .orElse(found);
    }

    private boolean isNotNegative(Expression value) {
        return value instanceof Expression.Name name
                && range(name.name(), Bracket.ZERO).low() >= 0;
    }

    private static Optional<GoalFigure.Proved> unlessClose(
            Optional<GoalFigure.Proved> found, Supplier<Optional<GoalFigure.Proved>> other) {
        return found.filter(one -> ShownNumbers.isWithin(FigureLimits.CLOSE, one.bounds()))
                .or(() -> Stream.concat(found.stream(), other.get().stream()).reduce(FigureBounds::closest));
    }

    /** The better of each side. Where they hold parameters and so can't be compared, that of the first. */
    static GoalFigure.Proved closest(GoalFigure.Proved first, GoalFigure.Proved second) {
        Bracket one = ShownNumbers.bracket(first.bounds());
        Bracket other = ShownNumbers.bracket(second.bounds());
        if (!one.overlaps(other)) {
            throw new IllegalStateException("two bounds on one goal contradict each other");
        }
        boolean lower =
                first.bounds().lower().isEmpty() && second.bounds().lower().isPresent() || other.low() > one.low();
        boolean upper =
                first.bounds().upper().isEmpty() && second.bounds().upper().isPresent() || other.high() < one.high();
        Bounds bounds = new Bounds(
                (lower ? second : first).bounds().lower(),
                (upper ? second : first).bounds().upper());
        List<GoalFigure.Proved> used = lower == upper ? List.of(lower ? second : first) : List.of(first, second);
        return new GoalFigure.Proved(
                bounds,
                used.get(0).digits().filter(any -> used.size() == 1).or(() -> ShownNumbers.digits(bounds)),
                used.stream()
                        .flatMap(found -> found.conditions().stream())
                        .distinct()
                        .toList(),
                Stream.of(first, second)
                        .anyMatch(found -> found.converges()
                                && (used.contains(found) || found.conditions().isEmpty())),
                used.stream()
                        .flatMap(found -> found.methods().stream())
                        .distinct()
                        .toList());
    }

    private Optional<GoalFigure.Proved> unrolled(Goal goal) {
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
                .map(value -> new GoalFigure.Proved(
                        new Bounds(value.value(), value.value()),
                        Optional.empty(),
                        value.assumptions(),
                        false,
                        List.of(Wording.of(FigureReason.Plain.UNROLLING))));
    }

    @Override
    public Bracket range(String name, Bracket seen) {
        return ranges.of(name, seen);
    }

    @Override
    public double most(Measurand measurand) {
        return drift.most(measurand);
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
