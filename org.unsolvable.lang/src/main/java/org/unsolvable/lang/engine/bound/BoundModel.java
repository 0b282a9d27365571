package org.unsolvable.lang.engine.bound;

import java.util.Map;
import java.util.Optional;
import org.unsolvable.lang.engine.exit.question.Question;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Stopped;

/** What all templates for one question share. */
final class BoundModel {
    private final CutPoints points;
    private final SlowFunctions slow;
    private final TypicalInputs typical;
    private Optional<Map<CutPoint, BaseFunction>> phases = Optional.empty();

    BoundModel(Question question, boolean inMean, Budget budget) {
        points = CutPoints.of(question, inMean, budget);
        slow = new SlowFunctions(points, budget);
        typical = new TypicalInputs(points.all().get(0));
    }

    CutPoints points() {
        return points;
    }

    SlowFunctions slow() {
        return slow;
    }

    TypicalInputs typical() {
        return typical;
    }

    /** They are sought only once a template wants them. */
    Map<CutPoint, BaseFunction> phases(Budget budget) {
        if (phases.isEmpty()) {
            phases = Optional.of(
                    Stopped.unlessTooLarge(() -> Phases.of(points, budget)).orElse(Map.of()));
        }
        return phases.get();
    }

    boolean dividesByVariable() {
        return points.all().stream()
                .flatMap(point -> point.divisions().stream())
                .anyMatch(operands -> !operands.get(1).isConstant());
    }
}
