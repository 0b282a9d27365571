package org.unsolvable.lang.properties;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.unsolvable.lang.program.StandardFunction;
import org.unsolvable.lang.report.formula.NamedFunction;

/** The true values of the functions, with the error of the argument carried through. */
final class Functions {
    static final Real PI = Real.near(BigDecimalMath.pi(Real.DIGITS), 0);

    private static final double MOST_ANGLE = 1e12;
    private static final double MOST_EXPONENT = 300;

    /** Past this, erf is ±1 to all the digits. */
    private static final double FLAT_ERF = 13;

    /** Enough for the angle's whole turns, and for the cancellation in the series of erf. */
    private static final MathContext WIDE = new MathContext(80);

    private static final MathContext WIDER = new MathContext(150);

    /** Runs call on the same few values again and again. */
    private static final Map<Application, Real> KNOWN = new ConcurrentHashMap<>();

    private static final int MOST_KNOWN = 50_000;

    private record Application(NamedFunction function, Real argument) {}

    private Functions() {}

    static Real of(NamedFunction function, Real argument) {
        if (KNOWN.size() > MOST_KNOWN) {
            KNOWN.clear();
        }
        return KNOWN.computeIfAbsent(new Application(function, argument), key -> compute(function, argument));
    }

    private static Real compute(NamedFunction function, Real x) {
        return switch (function) {
            case SIN -> x.isZero() ? x : gentle(BigDecimalMath.sin(within(MOST_ANGLE, x), WIDE), x);
            case COS -> x.isZero() ? Real.of(1) : gentle(BigDecimalMath.cos(within(MOST_ANGLE, x), WIDE), x);
            case EXP -> x.isZero() ? Real.of(1) : exp(x);
            case ERF -> gentle(x.size() > FLAT_ERF ? BigDecimal.valueOf(x.signum()) : erf(x.centre()), x);
            case LOG -> logarithm(x);
            case ABS -> StandardValues.of(StandardFunction.ABS, x);
            case FLOOR -> StandardValues.of(StandardFunction.FLOOR, x);
            case ATAN -> gentle(BigDecimalMath.atan(x.centre(), WIDE), x);
            case ACOS ->
                Real.near(BigDecimalMath.acos(x.centre(), Real.DIGITS), 3 * Math.sqrt(x.error()) + Real.ROUNDING);
        };
    }

    /** For a function whose slope is never past 2. */
    private static Real gentle(BigDecimal value, Real argument) {
        return Real.near(value.round(Real.DIGITS), 2 * argument.error() + Real.ROUNDING);
    }

    private static Real exp(Real x) {
        BigDecimal value = BigDecimalMath.exp(within(MOST_EXPONENT, x), WIDE).round(Real.DIGITS);
        return Real.near(value, 2 * value.doubleValue() * Math.expm1(x.error()));
    }

    /** By its Taylor series. */
    private static BigDecimal erf(BigDecimal x) {
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal term = x;
        for (int k = 0; Math.abs(term.doubleValue()) > 1e-80; k++) {
            sum = sum.add(term.divide(BigDecimal.valueOf(2L * k + 1), WIDER), WIDER);
            term = term.multiply(x).multiply(x).divide(BigDecimal.valueOf(-k - 1L), WIDER);
        }
        return sum.add(sum).divide(BigDecimalMath.pi(WIDE).sqrt(WIDE), WIDE);
    }

    /** Of a base that is not negative. */
    static Real power(Real base, Real exponent) {
        if (base.signum() < 0) {
            throw new ArithmeticException("a fractional power of " + base);
        }
        return base.isZero() ? base : exp(exponent.times(logarithm(base)));
    }

    static Real logarithm(Real x) {
        if (x.signum() <= 0) {
            throw new ArithmeticException("the logarithm of " + x);
        }
        return x.minus(Real.of(1)).isZero()
                ? Real.of(0)
                : Real.near(
                        BigDecimalMath.log(x.centre(), Real.DIGITS),
                        x.error() / (x.size() - x.error()) + Real.ROUNDING);
    }

    private static BigDecimal within(double bound, Real x) {
        if (x.size() > bound) {
            throw new TooLarge();
        }
        return x.centre();
    }
}
