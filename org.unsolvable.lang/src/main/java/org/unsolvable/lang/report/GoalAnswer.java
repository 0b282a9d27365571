package org.unsolvable.lang.report;

import java.util.Optional;
import org.unsolvable.lang.formula.Formula;

/** The closed form of a goal, or why it has none. */
public sealed interface GoalAnswer {
    Formula goal();

    record Solved(Formula goal, Formula closedForm, int validFrom, Optional<Formula> valueAt) implements GoalAnswer {}

    record Unsolved(Formula goal, String why) implements GoalAnswer {}
}
