package org.unsolvable.lang.analysis.loop;

import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Span;

/**
 * What a draw or a choice needs of its arguments, where these are no plain numbers.
 *
 * @param rule says it in words, as "the variance of Normal can't be negative"
 */
public record Requirement(Polynomial<Scalar> value, Kind kind, String rule, Span span) {
    static final String PROBABILITY = "a probability lies between 0 and 1";
    static final String THRESHOLD = "the thresholds of a draw rise, and lie within its values";

    /** Whether it is ours and not the language's: the loop has a meaning without it too. */
    public boolean isOfThreshold() {
        return rule.equals(THRESHOLD);
    }

    /** What the value must be. */
    public enum Kind {
        NOT_NEGATIVE,
        POSITIVE,
        WHOLE,
        ZERO;

        public boolean allows(Rational value) {
            return switch (this) {
                case NOT_NEGATIVE -> value.signum() >= 0;
                case POSITIVE -> value.signum() > 0;
                case WHOLE -> value.isInteger();
                case ZERO -> value.isZero();
            };
        }
    }
}
