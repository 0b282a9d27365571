package org.unsolvable.lang.analysis.symbols;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.SourceNotation;

/** Builds formulas without empty sums, factors of one or powers of one. */
public final class Formulas {
    private Formulas() {}

    /** Starts with a positive term if there is one: 1 − z rather than −z + 1. */
    public static Formula sum(List<Formula> parts) {
        List<Formula> terms = new ArrayList<>();
        for (Formula part : parts) {
            if (part instanceof Formula.Sum inner) {
                terms.addAll(inner.terms());
            } else if (!part.equals(Formula.of(0))) {
                terms.add(part);
            }
        }
        if (!terms.isEmpty() && terms.get(0) instanceof Formula.Negation) {
            terms.sort(Comparator.comparing(term -> term instanceof Formula.Negation));
        }
        return terms.isEmpty() ? Formula.of(0) : terms.size() == 1 ? terms.get(0) : new Formula.Sum(List.copyOf(terms));
    }

    public static Formula product(List<Formula> parts) {
        List<Formula> factors = new ArrayList<>();
        for (Formula part : parts) {
            if (part instanceof Formula.Product inner) {
                factors.addAll(inner.factors());
            } else if (!part.equals(Formula.of(1))) {
                factors.add(part);
            }
        }
        if (factors.size() < 2) {
            return factors.isEmpty() ? Formula.of(1) : factors.get(0);
        }
        return new Formula.Product(List.copyOf(factors));
    }

    public static Formula power(Formula base, int exponent) {
        if (exponent < 2) {
            return exponent == 0 ? Formula.of(1) : base;
        }
        return new Formula.Power(base, Formula.of(exponent));
    }

    /** Calls occur only in names and descriptions, so they have no node of their own. */
    public static Formula call(String function, Formula argument) {
        return new Formula.Name(function + "(" + SourceNotation.of(argument) + ")");
    }

    public static Formula monomial(Monomial monomial, IntFunction<Formula> names) {
        return product(factors(monomial, names));
    }

    public static List<Formula> factors(Monomial monomial, IntFunction<Formula> names) {
        List<Formula> factors = new ArrayList<>();
        for (int i = 0; i < monomial.size(); i++) {
            factors.add(power(names.apply(monomial.variableAt(i)), monomial.exponentAt(i)));
        }
        return factors;
    }

    /** {@code coefficient} times the factors above, over the factors below. */
    static Formula fraction(Rational coefficient, List<Formula> above, List<Formula> below) {
        Formula top = product(prepend(coefficient.numerator().abs(), above));
        Formula bottom = product(prepend(coefficient.denominator(), below));
        Formula size = bottom.equals(Formula.of(1)) ? top : new Formula.Quotient(top, bottom);
        return coefficient.signum() < 0 ? new Formula.Negation(size) : size;
    }

    private static List<Formula> prepend(BigInteger number, List<Formula> factors) {
        return Stream.concat(Stream.of(new Formula.Whole(number)), factors.stream())
                .toList();
    }
}
