package org.unsolvable.lang.math.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.unsolvable.lang.program.budget.Budget;

/** Partial derivatives of polynomials and of scalars. */
public final class Derivatives {
    private Derivatives() {}

    public static Polynomial<Rational> of(Polynomial<Rational> polynomial, int variable) {
        return of(polynomial, variable, Rational::of);
    }

    /** {@code number} gives a whole number as a coefficient. */
    public static <C extends Field<C>> Polynomial<C> of(Polynomial<C> polynomial, int variable, IntFunction<C> number) {
        PolynomialSum<C> sum = new PolynomialSum<>();
        for (Term<C> term : polynomial.filter(m -> m.exponent(variable) > 0).terms()) {
            sum.add(
                    term.monomial().over(Monomial.of(variable)),
                    term.coefficient().times(number.apply(term.monomial().exponent(variable))));
        }
        return sum.total();
    }

    /** By the chain rule, from the derivative of each symbol. */
    public static Scalar of(Scalar value, IntFunction<Scalar> ofSymbol, Budget budget) {
        if (value.isRational()) {
            return Scalar.ZERO;
        }
        budget.spend(value.weight());
        Scalar bottom = of(value.denominator(), ofSymbol);
        return of(value.numerator(), ofSymbol).minus(bottom.times(value)).over(Scalar.of(value.denominator()));
    }

    private static Scalar of(Polynomial<Rational> polynomial, IntFunction<Scalar> ofSymbol) {
        List<Scalar> parts = new ArrayList<>();
        for (int symbol : polynomial.variables()) {
            Scalar inner = ofSymbol.apply(symbol);
            if (!inner.isZero()) {
                parts.add(Scalar.of(of(polynomial, symbol)).times(inner));
            }
        }
        return Scalar.sum(parts);
    }
}
