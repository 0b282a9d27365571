package org.unsolvable.lang.math.enclosure;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.program.budget.Stopped;

/** The exponential, the logarithm, the sine and π, from one Taylor series whose error is bounded. */
final class Elementary {
    /** For what reducing an argument costs, and squaring the result. */
    private static final int GUARD_DIGITS = 25;

    private static final BigDecimal LARGEST_EXPONENT = BigDecimal.valueOf(100_000_000);
    private static final BigDecimal LARGEST_ANGLE = new BigDecimal("1e15");
    private static final BigDecimal REDUCED = new BigDecimal("0.125");
    private static final Enclosure UNIT = Enclosure.between(BigDecimal.ONE.negate(), BigDecimal.ONE);

    /** Each term is cut off twice, and inherits no more error than it adds. The tail is below the last such error. */
    private static final int ERROR_OF_TERM = 8;

    private final int digits;
    private final Enclosures wide;
    private final Enclosure half;
    private final int bits;
    private final Enclosure unit;
    private @Nullable Enclosure pi;

    Elementary(int digits) {
        this.digits = digits;
        wide = new Enclosures(digits + GUARD_DIGITS);
        half = wide.of(Rational.of(1, 2));
        bits = (digits + GUARD_DIGITS) * 10 / 3;
        unit = wide.of(Rational.of(BigInteger.ONE, BigInteger.ONE.shiftLeft(bits)));
    }

    /** The sums of the terms xᵏ/k! for each remainder of k by 4, in units of 2⁻ᵇⁱᵗˢ, and a bound on all their errors together. */
    private record Sums(BigInteger[] byRemainder, int error) {}

    /** The size of x is at most 1. */
    private Sums series(BigDecimal x) {
        boolean negligible = (long) x.precision() - x.scale() < -bits;
        BigInteger scaled = negligible
                ? BigInteger.ZERO
                : x.multiply(new BigDecimal(BigInteger.ONE.shiftLeft(bits))).toBigInteger();
        BigInteger[] sums = {BigInteger.ZERO, BigInteger.ZERO, BigInteger.ZERO, BigInteger.ZERO};
        BigInteger term = BigInteger.ONE.shiftLeft(bits);
        int k = 0;
        while (term.signum() != 0) {
            Stopped.ifInterrupted();
            sums[k % 4] = sums[k % 4].add(term);
            term = term.multiply(scaled).shiftRight(bits).divide(BigInteger.valueOf(++k));
            // Shifting rounds down, so a negative term would stay at −1.
            term = term.abs().compareTo(BigInteger.ONE) <= 0 ? BigInteger.ZERO : term;
        }
        return new Sums(sums, ERROR_OF_TERM * (k + 4));
    }

    private Enclosure scaled(BigInteger sum, int error) {
        BigInteger slack = BigInteger.valueOf(error);
        return wide.multiply(
                Enclosure.between(new BigDecimal(sum.subtract(slack)), new BigDecimal(sum.add(slack))), unit);
    }

    Enclosure exp(BigDecimal x) {
        if (x.signum() == 0) {
            return Enclosure.ONE;
        } else if (x.abs().compareTo(LARGEST_EXPONENT) > 0) {
            return x.signum() > 0 ? Enclosure.ANY : Enclosure.ZERO.hull(exp(LARGEST_EXPONENT.negate()));
        }
        BigDecimal reduced = x;
        int halvings = 0;
        for (; reduced.abs().compareTo(REDUCED) > 0; halvings++) {
            reduced = reduced.multiply(half.low());
        }
        Sums sums = series(reduced);
        Enclosure value = scaled(Stream.of(sums.byRemainder).reduce(BigInteger.ZERO, BigInteger::add), sums.error);
        for (; halvings > 0; halvings--) {
            value = wide.multiply(value, value);
        }
        return value;
    }

    /** With t = x·exp(−y) for any y, it lies between y + 1 − 1/t and y + t − 1. The latter is Newton's next y. */
    Enclosure log(BigDecimal x) {
        if (x.compareTo(BigDecimal.ONE) == 0) {
            return Enclosure.ZERO;
        }
        int tens = x.precision() - x.scale();
        Enclosure guess = Enclosure.at(
                BigDecimal.valueOf(Math.log(x.scaleByPowerOfTen(-tens).doubleValue()) + tens * Math.log(10)));
        Enclosure found = Enclosure.ANY;
        for (int right = 4; right < 2 * (digits + GUARD_DIGITS) && guess.bounded(); right *= 2) {
            Enclosure ratio = wide.multiply(Enclosure.at(x), exp(guess.low().negate()));
            Enclosure above = wide.add(guess, wide.subtract(ratio, Enclosure.ONE));
            found = above.hull(wide.add(guess, wide.subtract(Enclosure.ONE, wide.inverse(ratio))));
            if (found.hasDigits(digits + 2)) {
                break;
            }
            guess = wide.middle(above);
        }
        return found;
    }

    /** The sine of the angle plus so many right angles. Around the middle m, it is within r·|cos m| + r²/2 of sin m. */
    Enclosure wave(Enclosure angle, int rightAngles) {
        if (!angle.bounded()
                || angle.size().compareTo(LARGEST_ANGLE) > 0
                || angle.width().compareTo(BigDecimal.ONE) > 0) {
            return UNIT;
        }
        Enclosure right = wide.multiply(pi(), half);
        long turns = wide.divide(wide.middle(angle), right)
                .low()
                .round(MathContext.DECIMAL128)
                .add(half.low(), MathContext.DECIMAL128)
                .setScale(0, RoundingMode.FLOOR)
                .longValueExact();
        Enclosure rest = wide.subtract(angle, wide.multiply(wide.of(turns), right));
        Enclosure middle = Enclosure.at(wide.middle(rest).low());
        Enclosure offset = wide.subtract(rest, middle);
        Sums sums = series(middle.low());
        int phase = (int) Math.floorMod(turns + rightAngles, 4L);
        Enclosure bend = wide.multiply(wide.power(offset, 2), half);
        return wide.around(wide.add(shifted(sums, phase), wide.multiply(shifted(sums, phase + 1), offset)), bend)
                .meet(UNIT);
    }

    private Enclosure shifted(Sums sums, int rightAngles) {
        int plus = Math.floorMod(1 - rightAngles, 4);
        return scaled(sums.byRemainder[plus].subtract(sums.byRemainder[(plus + 2) % 4]), sums.error);
    }

    /** For a p near it, cos(p/4) − sin(p/4) is √2·sin((π − p)/4), and so more than a fifth of the distance. */
    Enclosure pi() {
        if (pi == null) {
            BigDecimal near = BigDecimalMath.pi(new MathContext(wide.digits()));
            Sums sums = series(near.multiply(half.low()).multiply(half.low()));
            pi = wide.around(
                    Enclosure.at(near), wide.multiply(wide.of(5), wide.subtract(shifted(sums, 1), shifted(sums, 0))));
        }
        return pi;
    }
}
