package org.unsolvable.lang.math.lattice;

import ch.obermuhlner.math.big.BigComplex;
import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** Complex logarithms to hundreds of digits, where the library's own take longer than all the rest of an analysis. */
final class Logarithms {
    /** A double is right to more than these. */
    private static final int FIRST_DIGITS = 14;

    private static final int GUARD_DIGITS = 10;

    /** Against the rounding of each term, and the factor k. */
    private static final int GUARD_BITS = 64;

    private Logarithms() {}

    /** Of a number that is not zero, with an angle between −π and π. */
    static BigComplex of(BigComplex number, MathContext precision) {
        MathContext guarded = new MathContext(precision.getPrecision() + GUARD_DIGITS);
        BigDecimal size = number.re.abs().max(number.im.abs());
        return BigComplex.valueOf(
                real(number.absSquare(guarded), guarded.getPrecision()).divide(BigDecimal.valueOf(2)),
                angle(number.re.divide(size, guarded), number.im.divide(size, guarded), precision.getPrecision()));
    }

    /** To so many places after the point. With x = 2ᵏ·m, it is k·ln 2 + ln m, for an m between 1/2 and 2. */
    private static BigDecimal real(BigDecimal x, int places) {
        BigInteger above = x.unscaledValue().multiply(BigInteger.TEN.pow(Math.max(-x.scale(), 0)));
        BigInteger below = BigInteger.TEN.pow(Math.max(x.scale(), 0));
        int k = above.bitLength() - below.bitLength();
        int bits = places * 10 / 3 + GUARD_BITS;
        BigInteger sum = ofRatio(BigInteger.TWO, BigInteger.ONE, bits)
                .multiply(BigInteger.valueOf(k))
                .add(ofRatio(above.shiftLeft(Math.max(-k, 0)), below.shiftLeft(Math.max(k, 0)), bits));
        return new BigDecimal(sum.multiply(BigInteger.TEN.pow(places)).shiftRight(bits), places);
    }

    /** In units of 2⁻ᵇⁱᵗˢ, by ln(a/b) = 2(u + u³/3 + u⁵/5 + …) with u = (a − b)/(a + b). */
    private static BigInteger ofRatio(BigInteger a, BigInteger b, int bits) {
        BigInteger power = a.subtract(b).abs().shiftLeft(bits).divide(a.add(b));
        BigInteger square = power.multiply(power).shiftRight(bits);
        BigInteger sum = BigInteger.ZERO;
        for (long odd = 1; power.signum() > 0; odd += 2) {
            sum = sum.add(power.divide(BigInteger.valueOf(odd)));
            power = power.multiply(square).shiftRight(bits);
        }
        return sum.multiply(BigInteger.valueOf(2L * a.compareTo(b)));
    }

    /** Each step adds the tangent of the error, which triples the right digits. */
    private static BigDecimal angle(BigDecimal x, BigDecimal y, int digits) {
        if (digits <= FIRST_DIGITS) {
            return BigDecimal.valueOf(Math.atan2(y.doubleValue(), x.doubleValue()));
        }
        MathContext guarded = new MathContext(digits + GUARD_DIGITS);
        BigDecimal rough = angle(x, y, digits / 3 + 1);
        BigDecimal cos = BigDecimalMath.cos(rough, guarded);
        BigDecimal sin = BigDecimalMath.sin(rough, guarded);
        BigDecimal across = y.multiply(cos).subtract(x.multiply(sin));
        return rough.add(across.divide(x.multiply(cos).add(y.multiply(sin)), guarded), guarded);
    }
}
