package org.unsolvable.lang.algebra;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.unsolvable.lang.budget.Budget;

/** Irreducible monic factors with their multiplicities, multiplied back as a check, and in a fixed order. */
public final class Factors {
    private Factors() {}

    public static Map<Polynomial<Rational>, Integer> of(Polynomial<Rational> polynomial) {
        Map<Polynomial<Rational>, Integer> found = new LinkedHashMap<>();
        Monomial common = Gcd.commonMonomial(polynomial);
        for (int i = 0; i < common.size(); i++) {
            found.put(Polynomial.of(Monomial.of(common.variableAt(i)), Rational.ONE), common.exponentAt(i));
        }
        Polynomial<Rational> rest =
                Gcd.cancel(polynomial, Polynomial.of(common, Rational.ONE)).monic();
        if (rest.isConstant()) {
            return found;
        }
        for (int variable : rest.variables()) {
            List<Polynomial<Rational>> parts =
                    List.copyOf(rest.collect(v -> v == variable).values());
            boolean linear = rest.terms().stream().allMatch(t -> t.monomial().exponent(variable) <= 1);
            if (linear && Gcd.of(parts.get(0), parts.get(1)).isConstant()) {
                found.put(rest, 1);
                return found;
            }
        }
        Map<Polynomial<Rational>, Integer> others = Jas.factors(rest);
        for (Map.Entry<Polynomial<Rational>, Integer> factor : others.entrySet()) {
            rest = Gcd.cancel(rest, factor.getKey().pow(factor.getValue(), Budget.unlimited()));
        }
        if (!rest.isConstant()) {
            throw new IllegalStateException("the factors do not multiply to the polynomial");
        }
        found.putAll(others);
        return found;
    }

    /** Over the field of the scalars. */
    public static Map<Univariate, Integer> of(Univariate polynomial) {
        Map<Univariate, Integer> found = new LinkedHashMap<>();
        Univariate rest = polynomial.monic();
        // Zero and the roots of unity are tried by hand: they are common, and JAS is at its slowest on them.
        rest = divideOut(rest, Univariate.power(1), found);
        Cyclotomic cyclotomic = new Cyclotomic();
        for (int order = 1; rest.degree() > 1 && order <= 6 * rest.degree(); order++) {
            rest = Cyclotomic.degree(order) <= rest.degree() ? divideOut(rest, cyclotomic.of(order), found) : rest;
        }
        if (rest.degree() == 1) {
            found.put(rest, 1);
        } else if (rest.degree() > 1) {
            found.putAll(withSymbols(rest));
        }
        return found;
    }

    private static Univariate divideOut(Univariate polynomial, Univariate factor, Map<Univariate, Integer> found) {
        Univariate rest = polynomial;
        while (rest.remainder(factor).isZero()) {
            rest = rest.quotient(factor);
            found.merge(factor, 1, Integer::sum);
        }
        return rest;
    }

    /** By Gauss's lemma, these are the factors of the cleared polynomial in the unknown and the symbols together. */
    private static Map<Univariate, Integer> withSymbols(Univariate polynomial) {
        int unknown = Integer.MAX_VALUE - 1;
        PolynomialSum<Rational> cleared = new PolynomialSum<>();
        for (Term<Scalar> term : Scalar.primitive(polynomial.in(0)).terms()) {
            cleared.add(
                    term.coefficient().numerator(),
                    Monomial.of(unknown, term.monomial().degree()),
                    Rational.ONE);
        }
        Map<Univariate, Integer> found = new LinkedHashMap<>();
        of(cleared.total()).forEach((factor, times) -> {
            Univariate sum = Univariate.ZERO;
            for (Map.Entry<Monomial, Polynomial<Rational>> part :
                    factor.collect(v -> v == unknown).entrySet()) {
                sum = sum.plus(Univariate.power(part.getKey().degree()).times(Scalar.of(part.getValue())));
            }
            found.put(sum.monic(), times);
        });
        return found;
    }
}
