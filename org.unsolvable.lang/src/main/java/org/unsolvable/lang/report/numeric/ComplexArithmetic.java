package org.unsolvable.lang.report.numeric;

import ch.obermuhlner.math.big.BigComplex;
import ch.obermuhlner.math.big.BigComplexMath;
import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.unsolvable.lang.report.formula.NamedFunction;
import org.unsolvable.lang.report.reason.NumericObstacle;

/** Complex arithmetic to a fixed number of digits. */
record ComplexArithmetic(MathContext digits) implements Arithmetic<BigComplex> {
    private static final BigDecimal LARGEST_ARGUMENT = BigDecimal.valueOf(1_000_000_000);
    private static final BigDecimal LARGEST_POWER = BigDecimal.valueOf(999_999_999);
    private static final int NOISY_DIGITS = 10;
    private static final double LARGEST_ERF_SQUARE = 2000;

    @Override
    public BigComplex of(BigDecimal number) {
        return BigComplex.valueOf(number.round(digits));
    }

    @Override
    public BigComplex add(BigComplex a, BigComplex b) {
        return a.add(b, digits);
    }

    @Override
    public BigComplex multiply(BigComplex a, BigComplex b) {
        return BigComplex.valueOf(
                a.re.multiply(b.re, digits).subtract(a.im.multiply(b.im, digits), digits),
                a.re.multiply(b.im, digits).add(a.im.multiply(b.re, digits), digits));
    }

    @Override
    public BigComplex negate(BigComplex a) {
        return a.negate();
    }

    @Override
    public BigComplex reciprocal(BigComplex a) {
        if (a.re.signum() == 0 && a.im.signum() == 0) {
            throw new Undefined(NumericObstacle.Plain.DIVISION_BY_ZERO);
        }
        return a.reciprocal(digits);
    }

    @Override
    public int nearestInt(BigComplex a) {
        if (a.re.abs().compareTo(LARGEST_POWER) > 0) {
            throw new Undefined(NumericObstacle.Plain.LARGE_EXPONENT);
        }
        return (int) Math.round(a.re.doubleValue());
    }

    /** The principal root, as SymPy takes it. */
    BigComplex squareRoot(BigComplex a) {
        BigDecimal size = a.isReal() ? a.re.abs() : a.abs(digits);
        BigDecimal im = halfRoot(size.subtract(a.re));
        return BigComplex.valueOf(halfRoot(size.add(a.re)), a.im.signum() < 0 ? im.negate() : im);
    }

    private BigDecimal halfRoot(BigDecimal square) {
        return square.max(BigDecimal.ZERO).divide(BigDecimal.valueOf(2)).sqrt(digits);
    }

    BigComplex call(NamedFunction function, BigComplex a) {
        if (a.abs(MathContext.DECIMAL32).compareTo(LARGEST_ARGUMENT) > 0) {
            throw new Undefined(new NumericObstacle.LargeArgument(function));
        }
        return switch (function) {
            case SIN -> a.isReal() ? of(BigDecimalMath.sin(a.re, digits)) : BigComplexMath.sin(a, digits);
            case COS -> a.isReal() ? of(BigDecimalMath.cos(a.re, digits)) : BigComplexMath.cos(a, digits);
            case EXP -> a.isReal() ? of(BigDecimalMath.exp(a.re, digits)) : BigComplexMath.exp(a, digits);
            case ATAN -> of(BigDecimalMath.atan(a.re, digits));
            case ACOS -> {
                if (a.re.abs().compareTo(BigDecimal.ONE) > 0) {
                    throw new Undefined(NumericObstacle.Plain.COMPLEX_ANGLE);
                }
                yield of(BigDecimalMath.acos(a.re, digits));
            }
            case ERF -> erf(a);
            case LOG -> {
                if (a.re.signum() <= 0) {
                    throw new Undefined(NumericObstacle.Plain.NONPOSITIVE_RADICAND);
                }
                yield of(BigDecimalMath.log(a.re, digits));
            }
            case ABS -> of(a.re.abs());
            case FLOOR -> of(rounded(a.re, RoundingMode.FLOOR));
        };
    }

    /** A value that is whole but for its last digits, as log(8)/log(2) is, counts as whole. */
    BigDecimal rounded(BigDecimal value, RoundingMode mode) {
        return value.round(new MathContext(Math.max(1, digits.getPrecision() - NOISY_DIGITS)))
                .setScale(0, mode);
    }

    /** By its power series, with as many more digits as its terms cancel. */
    private BigComplex erf(BigComplex z) {
        double re = z.re.doubleValue();
        double im = z.im.doubleValue();
        if (re * re - im * im > 2.5 * digits.getPrecision()) {
            return of(BigDecimal.valueOf(z.re.signum()));
        } else if (re * re + im * im > LARGEST_ERF_SQUARE) {
            throw new Undefined(new NumericObstacle.LargeArgument(NamedFunction.ERF));
        }
        int size = (int) (re * re + im * im);
        ComplexArithmetic wide = new ComplexArithmetic(new MathContext(digits.getPrecision() + size + 5));
        BigComplex step = wide.multiply(z, z).negate();
        BigComplex power = z;
        BigComplex sum = z;
        for (int k = 1; k < 4 * size + 2 * digits.getPrecision(); k++) {
            power = wide.multiply(power, step).divide(BigDecimal.valueOf(k), wide.digits);
            sum = wide.add(sum, power.divide(BigDecimal.valueOf(2L * k + 1), wide.digits));
        }
        return sum.multiply(BigDecimal.valueOf(2))
                .divide(BigDecimalMath.pi(digits).sqrt(digits), digits);
    }
}
