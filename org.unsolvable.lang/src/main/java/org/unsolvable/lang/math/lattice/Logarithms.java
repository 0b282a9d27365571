package org.unsolvable.lang.math.lattice;

import ch.obermuhlner.math.big.BigComplex;
import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;

/** Complex logarithms to hundreds of digits, where the library's series for the angle takes seconds. */
final class Logarithms {
    /** A double is right to more than these. */
    private static final int FIRST_DIGITS = 14;

    private static final int GUARD_DIGITS = 10;

    private Logarithms() {}

    /** Of a number that is not zero, with an angle between −π and π. */
    static BigComplex of(BigComplex number, MathContext precision) {
        MathContext guarded = new MathContext(precision.getPrecision() + GUARD_DIGITS);
        BigDecimal size = number.re.abs().max(number.im.abs());
        return BigComplex.valueOf(
                BigDecimalMath.log(number.absSquare(guarded), guarded).divide(BigDecimal.valueOf(2)),
                angle(number.re.divide(size, guarded), number.im.divide(size, guarded), precision.getPrecision()));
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
