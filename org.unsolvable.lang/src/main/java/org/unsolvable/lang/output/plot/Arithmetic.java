package org.unsolvable.lang.output.plot;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.unsolvable.lang.report.formula.Formula;

/** Approximate numbers of some kind, and the value of a formula in them. */
interface Arithmetic<T> {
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

    /** {@code other} gives the value of each part that is not plain arithmetic, such as a name. */
    default T evaluate(Formula formula, Function<Formula, T> other) {
        Function<Formula, T> value = part -> evaluate(part, other);
        if (formula instanceof Formula.Whole whole) {
            return of(new BigDecimal(whole.value()));
        } else if (formula instanceof Formula.Power power) {
            return power(value.apply(power.base()), nearestInt(value.apply(power.exponent())));
        } else if (formula instanceof Formula.Product product) {
            return product(product.factors().stream().map(value).toList());
        } else if (formula instanceof Formula.Quotient quotient) {
            return multiply(value.apply(quotient.numerator()), reciprocal(value.apply(quotient.denominator())));
        } else if (formula instanceof Formula.Sum sum) {
            return sum(sum.terms().stream().map(value).toList());
        }
        return formula instanceof Formula.Negation negation
                ? negate(value.apply(negation.operand()))
                : other.apply(formula);
    }
}
