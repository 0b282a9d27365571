package org.unsolvable.lang.output.plot;

import ch.obermuhlner.math.big.BigComplex;
import java.math.BigDecimal;
import java.math.MathContext;

/** Complex arithmetic to a fixed number of digits. */
record ComplexArithmetic(MathContext digits) implements Arithmetic<BigComplex> {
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
            throw new Undefined("it divides by zero for these values");
        }
        return a.reciprocal(digits);
    }

    @Override
    public int nearestInt(BigComplex a) {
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
}
