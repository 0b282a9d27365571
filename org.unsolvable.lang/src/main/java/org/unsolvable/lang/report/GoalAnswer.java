package org.unsolvable.lang.report;

import java.util.Optional;
import org.unsolvable.lang.report.formula.Formula;

/** The closed form of a goal, or why it has none. */
public sealed interface GoalAnswer {
    <R> R accept(Visitor<R> visitor);

    /** One method for each kind, and no defaults. */
    interface Visitor<R> {
        R solved(Solved solved);

        R unsolved(Unsolved unsolved);
    }

    Formula goal();

    record Solved(Formula goal, Formula closedForm, int validFrom, Optional<Formula> valueAt) implements GoalAnswer {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.solved(this);
        }
    }

    /** {@code undefined} says that the moment is proved not to exist. */
    record Unsolved(Formula goal, String why, boolean undefined) implements GoalAnswer {
        public Unsolved(Formula goal, String why) {
            this(goal, why, false);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.unsolved(this);
        }
    }
}
