package org.unsolvable.lang.report;

import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;

/** The closed form of a goal, or its bounds, or why it has neither. */
public sealed interface GoalAnswer {
    <R> R accept(Visitor<R> visitor);

    /** One method for each kind, and no defaults. */
    interface Visitor<R> {
        R solved(Solved solved);

        R bounded(Bounded bounded);

        R unsolved(Unsolved unsolved);
    }

    Formula goal();

    record Solved(Formula goal, Formula closedForm, int validFrom, Optional<Formula> valueAt, Optional<Limit> limit)
            implements GoalAnswer {
        public Solved(Formula goal, Formula closedForm, int validFrom, Optional<Formula> valueAt) {
            this(goal, closedForm, validFrom, valueAt, Optional.empty());
        }

        public Solved withLimit(Optional<Limit> found) {
            return new Solved(goal, closedForm, validFrom, valueAt, found);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.solved(this);
        }
    }

    /**
     * The probability {@code goal} is at most each of the bounds if {@code upper}, or else at least each.
     *
     * @param valuesAt the bounds at the iteration that the options ask for
     */
    record Bounded(Formula goal, boolean upper, List<Bound> bounds, List<Bound> valuesAt) implements GoalAnswer {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.bounded(this);
        }
    }

    /** A bound in the counter, which holds from {@code validFrom} on wherever its own assumptions do. */
    record Bound(Formula value, int validFrom, List<Equation> assumptions) {}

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
