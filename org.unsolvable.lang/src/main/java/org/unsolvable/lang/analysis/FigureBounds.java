package org.unsolvable.lang.analysis;

import java.util.Optional;
import org.unsolvable.lang.engine.enclosure.CellQuestion;
import org.unsolvable.lang.engine.enclosure.Outside;
import org.unsolvable.lang.engine.exit.Exits;
import org.unsolvable.lang.math.enclosure.Bracket;
import org.unsolvable.lang.math.logic.Solver;
import org.unsolvable.lang.output.wording.Wording;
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

    FigureBounds(ResultStore store, Witnesses witnesses, CellQuestion question, int thrift, Budget budget) {
        this.store = store;
        this.question = question;
        this.thrift = thrift;
        this.budget = budget;
        horizon = question.horizon();
        solver = new Solver(budget);
        ranges = new ProvedRanges(store, witnesses, horizon.equals(Horizon.END), budget);
        cells = new CellFigures(question, this, thrift, budget);
    }

    CellFigures cells() {
        return cells;
    }

    Optional<GoalFigure.Proved> of(Goal goal) {
        return unrolled(goal).or(() -> cells.of(goal, false));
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
                        Wording.of(FigureReason.Plain.UNROLLING)));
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
