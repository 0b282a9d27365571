package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.fail;

import java.math.BigDecimal;
import org.unsolvable.lang.report.formula.NamedFunction;

/** A complex number, for the functions that a formula applies to one. */
record Complex(Real re, Real im) {
    private static final double LARGEST_FOR_ERF = 9;

    Complex times(Complex other) {
        return new Complex(
                re.times(other.re).minus(im.times(other.im)), re.times(other.im).plus(im.times(other.re)));
    }

    Complex times(Real factor) {
        return new Complex(re.times(factor), im.times(factor));
    }

    Complex reciprocal() {
        return new Complex(re, im.negate())
                .times(re.times(re).plus(im.times(im)).reciprocal());
    }

    Complex call(NamedFunction function) {
        if (im.isZero()) {
            return new Complex(Functions.of(function, re), im);
        }
        return switch (function) {
            case EXP ->
                new Complex(Functions.of(NamedFunction.COS, im), Functions.of(NamedFunction.SIN, im))
                        .times(Functions.of(NamedFunction.EXP, re));
            case ERF -> erf();
            case SIN, COS, ACOS, ATAN, LOG, ABS, FLOOR -> fail("a result takes " + function.spelling() + " of " + this);
        };
    }

    /** By its Taylor series. Once the terms halve, the last one bounds the rest. */
    private Complex erf() {
        double size = Math.hypot(re.size(), im.size());
        if (size > LARGEST_FOR_ERF) {
            throw new TooLarge();
        }
        Complex square = times(this);
        Complex term = times(Real.near(BigDecimal.ONE, 0));
        Real rest = Real.near(BigDecimal.ZERO, 1e-40);
        Complex sum = new Complex(rest, rest);
        for (int k = 0; k < 2 * size * size || term.re.size() + term.im.size() > 1e-41; k++) {
            Complex share = term.times(Real.of(1, 2L * k + 1));
            sum = new Complex(sum.re.plus(share.re), sum.im.plus(share.im));
            term = term.times(square).times(Real.of(-1, k + 1L));
        }
        return sum.times(Real.of(2).times(Functions.power(Functions.PI, Real.of(-1, 2))));
    }
}
