package org.unsolvable.lang.math.algebra;

import java.util.ArrayList;
import java.util.List;

/** A polynomial in a root of {@code minimal}, which is monic and irreducible over the scalars. */
public record Algebraic(Univariate minimal, Univariate value) implements Field<Algebraic> {
    public Algebraic {
        value = value.remainder(minimal);
    }

    public static Algebraic rootOf(Univariate minimal) {
        return new Algebraic(minimal, Univariate.power(1));
    }

    /** A scalar as an element of the same field. */
    public Algebraic constant(Scalar scalar) {
        return new Algebraic(minimal, Univariate.of(scalar));
    }

    /** The value of an element that needs no root. */
    public Scalar scalar() {
        if (value.degree() > 0) {
            throw new IllegalStateException("not a scalar");
        }
        return value.coefficient(0);
    }

    @Override
    public Algebraic plus(Algebraic other) {
        return isZero() ? other : other.isZero() ? this : new Algebraic(minimal, value.plus(other.value));
    }

    @Override
    public Algebraic times(Algebraic other) {
        return isOne() ? other : other.isOne() ? this : new Algebraic(minimal, value.times(other.value));
    }

    public Algebraic times(Scalar factor) {
        return factor.isOne() ? this : new Algebraic(minimal, value.times(factor));
    }

    @Override
    public Algebraic negate() {
        return new Algebraic(minimal, value.map(Scalar::negate));
    }

    @Override
    public Algebraic inverse() {
        Univariate previous = minimal;
        Univariate current = value;
        Univariate previousFactor = Univariate.ZERO;
        Univariate factor = Univariate.ONE;
        while (current.degree() > 0) {
            Univariate quotient = previous.quotient(current);
            Univariate next = previous.remainder(current);
            // Monic remainders keep the coefficients small.
            Scalar scale = next.coefficient(Math.max(0, next.degree())).inverse();
            Univariate nextFactor = previousFactor.minus(quotient.times(factor)).times(scale);
            previous = current;
            previousFactor = factor;
            current = next.times(scale);
            factor = nextFactor;
        }
        return new Algebraic(minimal, factor.times(current.coefficient(0).inverse()));
    }

    public Algebraic pow(int exponent) {
        if (exponent <= 0) {
            return exponent == 0 ? constant(Scalar.ONE) : inverse().pow(-exponent);
        }
        Algebraic half = pow(exponent / 2);
        Algebraic square = half.times(half);
        return exponent % 2 == 0 ? square : square.times(this);
    }

    /** The sum over all roots, from Newton's identities for their power sums. */
    public Scalar trace() {
        int degree = minimal.degree();
        List<Scalar> powerSums = new ArrayList<>(List.of(Scalar.of(degree)));
        Scalar trace = value.coefficient(0).times(powerSums.get(0));
        for (int k = 1; k <= value.degree(); k++) {
            Scalar sum = minimal.coefficient(degree - k).times(Rational.of(k));
            for (int i = 1; i < k; i++) {
                sum = sum.plus(minimal.coefficient(degree - i).times(powerSums.get(k - i)));
            }
            powerSums.add(sum.negate());
            trace = trace.minus(value.coefficient(k).times(sum));
        }
        return trace;
    }

    @Override
    public boolean isZero() {
        return value.isZero();
    }

    @Override
    public boolean isOne() {
        return value.degree() == 0 && value.coefficient(0).isOne();
    }

    @Override
    public long weight() {
        long total = 0;
        for (Scalar coefficient : value.coefficients()) {
            total += coefficient.weight();
        }
        return total;
    }
}
