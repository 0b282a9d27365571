package org.unsolvable.lang.engine.martingale;

import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.math.algebra.Scalar;

/** The sum of two geometric sequences, of which the faster one is negative. An affine step gives one of them the ratio 1. */
record GeometricCourse(Part fast, Part slow) implements SlackCourse {
    /** amount·ratioⁿ. */
    record Part(Scalar amount, Scalar ratio) {
        Scalar after(Scalar iterations, CountArithmetic arithmetic) {
            return amount.isZero() ? amount : amount.times(arithmetic.power(ratio, iterations));
        }
    }

    GeometricCourse swapped() {
        return new GeometricCourse(slow, fast);
    }

    @Override
    public Scalar start() {
        return fast.amount().plus(slow.amount());
    }

    @Override
    public List<Scalar> needs(Slack slack, CountArithmetic arithmetic) {
        return List.of(
                slow.ratio(), fast.ratio().minus(slow.ratio()), fast.amount().negate());
    }

    @Override
    public Scalar count(Slack slack, CountArithmetic arithmetic) {
        return new PowersBelow(fast.ratio().over(slow.ratio()), arithmetic)
                .count(slow.amount().over(fast.amount().negate()), slack.strict());
    }

    @Override
    public Optional<Scalar> after(Scalar iterations, Slack slack, CountArithmetic arithmetic) {
        return Optional.of(value(iterations, arithmetic));
    }

    /** This needs nothing but that the amounts have values. */
    Scalar value(Scalar iterations, CountArithmetic arithmetic) {
        return fast.after(iterations, arithmetic).plus(slow.after(iterations, arithmetic));
    }
}
