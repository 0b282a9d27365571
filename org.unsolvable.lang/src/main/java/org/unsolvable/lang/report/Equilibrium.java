package org.unsolvable.lang.report;

import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;

/**
 * A fixed point: a state that an iteration leaves as it is.
 *
 * @param point the value of each variable
 * @param needs what the parameters must meet for it to be real
 * @param conditions on the parameters, for {@link Stability#CONDITIONAL}
 */
public record Equilibrium(
        List<Coordinate> point, List<Equation> needs, Stability stability, List<Equation> conditions) {
    /** {@code number} is empty where the value holds a parameter, and {@code exact} where it has no formula. */
    public record Coordinate(String variable, Optional<Formula> exact, Optional<RealNumber> number) {}

    /** By the eigenvalues of the Jacobian matrix there. */
    public enum Stability {
        /** All lie within the unit circle, so runs that come close are drawn to it. */
        STABLE,
        /** One lies outside. */
        UNSTABLE,
        /** It is stable where the conditions hold. */
        CONDITIONAL,
        /** None was shown to lie outside, nor all within. */
        UNDECIDED
    }
}
