package org.unsolvable.lang.output.plot;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.OptionalInt;

/**
 * A number with a bound on its error. Defective variables explode and then cancel, as in x + y; plain floating point
 * would draw the rounding error and make a true closed form look false.
 *
 * @param logRadius the decimal logarithm of the bound
 */
record Ball(BigDecimal middle, double logRadius) {
    /** Nothing is known of it. */
    static final Ball LOST = new Ball(BigDecimal.ZERO, Double.POSITIVE_INFINITY);

    private static final int DOUBLE_BITS = 53;
    private static final double LOG_LARGEST = 300;
    private static final double LOG_TOLERANCE = -9;

    static Ball exactly(BigDecimal number) {
        return new Ball(number, Double.NEGATIVE_INFINITY);
    }

    static Ball exactly(double number) {
        return Double.isFinite(number) ? exactly(BigDecimal.valueOf(number)) : LOST;
    }

    boolean isLost() {
        return logRadius == Double.POSITIVE_INFINITY;
    }

    double logSize() {
        BigInteger digits = middle.unscaledValue().abs();
        int shift = Math.max(0, digits.bitLength() - DOUBLE_BITS);
        return Math.log10(digits.shiftRight(shift).doubleValue()) + shift * Math.log10(2) - middle.scale();
    }

    /** Within rounding of zero counts as zero, so that 3*(1/3) equals 1. Empty where the error is too large to tell. */
    OptionalInt sign() {
        if (logSize() > logRadius) {
            return OptionalInt.of(middle.signum());
        }
        return logRadius < LOG_TOLERANCE ? OptionalInt.of(0) : OptionalInt.empty();
    }

    boolean isTooLarge() {
        return logSize() > LOG_LARGEST;
    }

    /** NaN where it is too large or too uncertain to draw. */
    double value() {
        double size = logSize();
        if (isTooLarge() || logRadius > LOG_TOLERANCE + Math.max(0, size)) {
            return Double.NaN;
        }
        return size > logRadius ? middle.round(MathContext.DECIMAL128).doubleValue() : 0;
    }
}
