package org.unsolvable.lang.engine.martingale;

import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.engine.exit.question.InputHypotheses;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Relation;

/**
 * A slack s that becomes ⌊(s + offset)/divisor⌋, where those two are whole. Rounding down once is as good as rounding down each time, so it
 * is the floor of the affine sequence, and is negative just when that is.
 */
record DividedCourse(Scalar start, Scalar offset, Scalar divisor) implements SlackCourse {
    /** A slack that must be positive is 1 at least, once it has been rounded. */
    private DividedCourse lowered(Scalar first) {
        return new DividedCourse(
                first.minus(Scalar.ONE), offset.plus(Scalar.ONE).minus(divisor), divisor);
    }

    private Scalar fixedPoint() {
        return offset.over(divisor.minus(Scalar.ONE));
    }

    @Override
    public List<Scalar> needs(Slack slack, CountArithmetic arithmetic) {
        Scalar shrinks = divisor.minus(Scalar.ONE);
        if (!slack.strict()) {
            return List.of(shrinks, offset.negate());
        }
        return List.of(shrinks, lowered(start).offset.negate(), arithmetic.isWhole(start) ? Scalar.ONE : start);
    }

    @Override
    public Scalar count(Slack slack, CountArithmetic arithmetic) {
        // A start between 0 and 1 lasts for one iteration, as 1 does.
        DividedCourse course = slack.strict()
                ? lowered(arithmetic.isWhole(start) ? start : arithmetic.greatest(start, Scalar.ONE))
                : this;
        return new PowersBelow(divisor, arithmetic)
                .count(Scalar.ONE.minus(course.start.over(course.fixedPoint())), false);
    }

    @Override
    public Optional<Scalar> after(Scalar iterations, Slack slack, CountArithmetic arithmetic) {
        if (!slack.whole() && !arithmetic.isWhole(start)) {
            return Optional.empty();
        }
        Scalar outside = arithmetic.isWhole(fixedPoint()) ? fixedPoint() : Scalar.ZERO;
        return Optional.of(arithmetic
                .floor(start.minus(fixedPoint())
                        .over(arithmetic.power(divisor, iterations))
                        .plus(fixedPoint().minus(outside)))
                .plus(outside));
    }

    /** Where no step can go past the first value at which the guard fails, a loop that is entered stops there. */
    @Override
    public Optional<Scalar> last(Scalar iterations, Slack slack, CountArithmetic arithmetic) {
        Scalar stop = slack.strict() ? Scalar.ZERO : Scalar.of(-1);
        InputHypotheses hypotheses = arithmetic.hypotheses();
        if (hypotheses.proves(offset.minus(stop.times(divisor)), Relation.GREATER_OR_EQUAL)) {
            if (hypotheses.proves(slack.holdsAt(start))) {
                return Optional.of(stop);
            } else if (slack.whole()) {
                // So that a variable reads Min(N, 1), and not Min(N − 2, −1) + 2.
                Scalar shift = Scalar.of(Polynomials.constantTerm(start.numerator()));
                return Optional.of(
                        arithmetic.least(start.minus(shift), stop.minus(shift)).plus(shift));
            }
        }
        return after(iterations, slack, arithmetic);
    }
}
