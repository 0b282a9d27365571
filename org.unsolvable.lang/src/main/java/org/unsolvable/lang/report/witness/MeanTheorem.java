package org.unsolvable.lang.report.witness;

import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.report.formula.Formula;

/**
 * A theorem on the mean of a goal f in a first loop that never ends. V is its function, and V′ the value of that after an
 * iteration. One that is not {@code upper} is about −f, and gives a bound from below.
 */
public sealed interface MeanTheorem {
    <R> R accept(Visitor<R> visitor);

    /** One method for each kind, and no defaults. */
    interface Visitor<R> {
        R average(Average theorem);

        R iterated(Iterated theorem);

        R diverging(Diverging theorem);

        R spreading(Spreading theorem);

        R settling(Settling theorem);
    }

    /**
     * V ≥ 0, and E(V′) − V + s is bounded above, where s sums one power of the variables, none of which is negative.
     * The average of E(s) over time is then bounded.
     *
     * @param bound if it is empty, the terms of highest degree must show that there is one
     */
    record Stability(DriftFunction function, List<String> variables, int power, Optional<Formula> bound) {}

    /** E(V′) − V + f ≤ c, so that the average of E(f) ends up at most c. V ≥ 0, or its degree is below the power of the stability. */
    record Average(boolean upper, Formula bound, DriftFunction function, Optional<Stability> stability)
            implements MeanTheorem {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.average(this);
        }
    }

    /** f ≤ V and E(V′) ≤ rate·V + rise, and E(V) is at most {@code start} at first. That bounds E(f) after so many iterations. */
    record Iterated(
            boolean upper,
            Formula bound,
            DriftFunction function,
            int iterations,
            Formula rate,
            Formula rise,
            Formula start)
            implements MeanTheorem {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.iterated(this);
        }
    }

    /** f ≤ V and E(V′) ≤ V − fall, so that E(f) tends to minus infinity. */
    record Diverging(boolean upper, DriftFunction function, Formula fall) implements MeanTheorem {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.diverging(this);
        }
    }

    /**
     * f ≥ 0, and three functions show that E(f²) grows like n, and E(f⁴) no faster than n². So E(f) tends to infinity.
     *
     * @param below at least −f², and its mean step is at most −fall
     * @param square at least f², and its mean step is at most the rise
     * @param fourth at least f⁴, and its mean step is at most the factor times 1 + f²
     */
    record Spreading(
            DriftFunction below, Formula fall, DriftFunction square, Formula rise, DriftFunction fourth, Formula factor)
            implements MeanTheorem {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.spreading(this);
        }
    }

    /**
     * Harris's theorem, by which E(f) has a limit. The variables of the stability are all that f and their own next values depend on,
     * and {@code home} has a value for each. The distance is 0 there and never negative, and there is a fixed chance that it falls
     * or that the next state is the home.
     */
    record Settling(Stability stability, List<Formula> home, Formula distance) implements MeanTheorem {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.settling(this);
        }
    }
}
