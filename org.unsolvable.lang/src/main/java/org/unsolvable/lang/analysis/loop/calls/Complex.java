package org.unsolvable.lang.analysis.loop.calls;

import java.util.List;
import org.unsolvable.lang.analysis.symbols.Angle;
import org.unsolvable.lang.analysis.symbols.CallValues;
import org.unsolvable.lang.math.algebra.Algebraic;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Univariate;
import org.unsolvable.lang.program.budget.Budget;

/** Complex numbers over the scalars, and polynomials with such coefficients. */
final class Complex {
    private static final Univariate MINIMAL = Univariate.power(2).plus(Univariate.ONE);
    static final Algebraic I = Algebraic.rootOf(MINIMAL);
    static final Algebraic ONE = of(1);

    private Complex() {}

    static Algebraic of(long value) {
        return of(Scalar.of(value));
    }

    static Algebraic of(Rational value) {
        return of(Scalar.of(value));
    }

    static Algebraic of(Scalar real) {
        return of(real, Scalar.ZERO);
    }

    static Algebraic of(Scalar real, Scalar imaginary) {
        return new Algebraic(MINIMAL, new Univariate(List.of(real, imaginary)));
    }

    static Polynomial<Algebraic> of(Polynomial<Scalar> real) {
        return real.map(Complex::of);
    }

    static Scalar real(Algebraic z) {
        return z.value().coefficient(0);
    }

    static Scalar imaginary(Algebraic z) {
        return z.value().coefficient(1);
    }

    static Algebraic conjugate(Algebraic z) {
        return of(real(z), imaginary(z).negate());
    }

    /** Whether the imaginary part is written with a minus. */
    static boolean isBelowAxis(Algebraic z) {
        return !imaginary(z).isZero()
                && imaginary(z).numerator().lead().coefficient().signum() < 0;
    }

    static Algebraic constantOf(Polynomial<Algebraic> polynomial) {
        return polynomial.coefficient(Monomial.ONE).orElse(of(0));
    }

    static Polynomial<Algebraic> power(Polynomial<Algebraic> base, int exponent, Budget budget) {
        return exponent == 0 ? Polynomial.of(ONE) : base.pow(exponent, budget);
    }

    static Algebraic exp(Algebraic z, CallValues calls) {
        Angle angle = calls.angle(imaginary(z));
        return of(angle.cosine(), angle.sine()).times(calls.exp(real(z)));
    }
}
