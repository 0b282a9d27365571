package org.unsolvable.lang.math.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.unsolvable.lang.program.budget.Stopped;

/** A dense polynomial in one unknown. The coefficients rise from the constant, and the last is not zero. */
public record Univariate(List<Scalar> coefficients) {
    public static final Univariate ZERO = new Univariate(List.of());
    public static final Univariate ONE = power(0);

    public Univariate {
        int size = coefficients.size();
        while (size > 0 && coefficients.get(size - 1).isZero()) {
            size--;
        }
        coefficients = List.copyOf(size == coefficients.size() ? coefficients : coefficients.subList(0, size));
    }

    public static Univariate of(Scalar constant) {
        return new Univariate(List.of(constant));
    }

    public static Univariate withRoot(Scalar root) {
        return new Univariate(List.of(root.negate(), Scalar.ONE));
    }

    public static Univariate power(int exponent) {
        return tabulate(exponent + 1, i -> i == exponent ? Scalar.ONE : Scalar.ZERO);
    }

    public static Univariate tabulate(int size, IntFunction<Scalar> coefficient) {
        Scalar[] values = new Scalar[size];
        Arrays.setAll(values, coefficient);
        return new Univariate(List.of(values));
    }

    /** Reads a vector whose entry i is the coefficient of the i-th power. */
    public static Univariate ofVector(Polynomial<Scalar> vector, int size) {
        return tabulate(size, i -> vector.coefficient(Monomial.of(i)).orElse(Scalar.ZERO));
    }

    /** The coefficients as a vector whose first entry is number {@code offset}. */
    public Polynomial<Scalar> vector(int offset) {
        return spread(i -> Monomial.of(offset + i));
    }

    public Polynomial<Scalar> in(int variable) {
        return spread(i -> Monomial.of(variable, i));
    }

    private Polynomial<Scalar> spread(IntFunction<Monomial> place) {
        PolynomialSum<Scalar> sum = new PolynomialSum<>();
        for (int i = 0; i <= degree(); i++) {
            sum.add(place.apply(i), coefficient(i));
        }
        return sum.total();
    }

    /** −1 for zero. */
    public int degree() {
        return coefficients.size() - 1;
    }

    public boolean isZero() {
        return coefficients.isEmpty();
    }

    public Scalar coefficient(int power) {
        return power < coefficients.size() ? coefficients.get(power) : Scalar.ZERO;
    }

    public Univariate map(UnaryOperator<Scalar> change) {
        return tabulate(coefficients.size(), i -> change.apply(coefficient(i)));
    }

    public Univariate plus(Univariate other) {
        return tabulate(
                Math.max(degree(), other.degree()) + 1, i -> coefficient(i).plus(other.coefficient(i)));
    }

    public Univariate minus(Univariate other) {
        return plus(other.map(Scalar::negate));
    }

    public Univariate times(Scalar factor) {
        return factor.isOne() ? this : map(factor::times);
    }

    public Univariate times(Univariate other) {
        return tabulate(Math.max(0, degree() + other.degree() + 1), k -> {
            Stopped.ifInterrupted();
            Scalar sum = Scalar.ZERO;
            for (int i = Math.max(0, k - other.degree()); i <= Math.min(k, degree()); i++) {
                sum = sum.plus(coefficient(i).times(other.coefficient(k - i)));
            }
            return sum;
        });
    }

    public Univariate monic() {
        return times(coefficient(degree()).inverse());
    }

    public Univariate quotient(Univariate divisor) {
        List<Scalar> both = divide(divisor);
        return new Univariate(both.subList(Math.min(divisor.degree(), both.size()), both.size()));
    }

    public Univariate remainder(Univariate divisor) {
        return degree() < divisor.degree()
                ? this
                : new Univariate(divide(divisor).subList(0, divisor.degree()));
    }

    /** Synthetic division: the remainder's coefficients, then the quotient's. */
    private List<Scalar> divide(Univariate divisor) {
        List<Scalar> work = new ArrayList<>(coefficients);
        int low = divisor.degree();
        Scalar scale = divisor.coefficient(low).inverse();
        for (int top = degree(); top >= low; top--) {
            Stopped.ifInterrupted();
            Scalar factor = work.get(top).times(scale);
            work.set(top, factor);
            for (int i = 0; i < low; i++) {
                work.set(top - low + i, work.get(top - low + i).minus(factor.times(divisor.coefficient(i))));
            }
        }
        return work;
    }

    /** The coefficient of wᵏ in this polynomial at t + w, as a polynomial in t. */
    public Univariate taylor(int k) {
        return tabulate(Math.max(0, degree() - k + 1), i -> coefficient(i + k).times(Rational.binomial(i + k, k)));
    }

    public Algebraic at(Algebraic point) {
        Algebraic sum = point.constant(Scalar.ZERO);
        for (int i = degree(); i >= 0; i--) {
            sum = sum.times(point).plus(point.constant(coefficient(i)));
        }
        return sum;
    }
}
