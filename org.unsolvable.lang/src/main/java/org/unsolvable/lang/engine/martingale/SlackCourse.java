package org.unsolvable.lang.engine.martingale;

import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.math.algebra.Scalar;

/** The closed form of a guard's slack in the number of iterations. Once its needs are met, the guard holds for a while and then never again. */
sealed interface SlackCourse permits LinearCourse, QuadraticCourse, GeometricCourse, DividedCourse {
    /** The slack as the loop is entered. */
    Scalar start();

    /** The constants that must be positive for {@link #count} to be right. Each may rest on those before it. */
    List<Scalar> needs(Slack slack, CountArithmetic arithmetic);

    /** The number of iterations for which the guard holds. Where that is none, it may be any whole number up to 0. */
    Scalar count(Slack slack, CountArithmetic arithmetic);

    /** The slack after so many iterations. */
    Optional<Scalar> after(Scalar iterations, Slack slack, CountArithmetic arithmetic);

    /** The same, where this guard alone has ended the loop. */
    default Optional<Scalar> last(Scalar iterations, Slack slack, CountArithmetic arithmetic) {
        return after(iterations, slack, arithmetic);
    }
}
