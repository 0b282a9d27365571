package org.unsolvable.lang.report.numeric;

import java.math.BigDecimal;
import java.util.List;

/** Approximate numbers of some kind. */
public interface Arithmetic<T> {
    T of(BigDecimal number);

    T add(T a, T b);

    T multiply(T a, T b);

    T negate(T a);

    T reciprocal(T a);

    /** The nearest whole number, for an exponent. */
    int nearestInt(T a);

    default T sum(List<T> terms) {
        return terms.stream().reduce(this::add).orElseGet(() -> of(BigDecimal.ZERO));
    }

    default T product(List<T> factors) {
        return factors.stream().reduce(this::multiply).orElseGet(() -> of(BigDecimal.ONE));
    }

    default T subtract(T a, T b) {
        return add(a, negate(b));
    }

    default T power(T base, int exponent) {
        if (exponent < 0) {
            return reciprocal(power(base, -exponent));
        } else if (exponent <= 1) {
            return exponent == 0 ? of(BigDecimal.ONE) : base;
        }
        T even = power(multiply(base, base), exponent / 2);
        return exponent % 2 == 0 ? even : multiply(even, base);
    }
}
