package org.unsolvable.lang.math.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;

/** What linear arithmetic can say of a product: its sign, and how it compares with its factors. */
final class ProductRules {
    private ProductRules() {}

    /** The rules hold the factors, which may be products that need rules of their own. */
    static List<Fact> of(Monomial product, IntPredicate whole) {
        Monomial first = Monomial.of(product.variableAt(0));
        Polynomial<Rational> left = Polynomial.of(first, Rational.ONE);
        Polynomial<Rational> right = Polynomial.of(product.over(first), Rational.ONE);
        Polynomial<Rational> both = Polynomial.of(product, Rational.ONE);
        List<Fact> rules = new ArrayList<>();
        rules.add(Fact.any(List.of(Fact.zero(both).negate(), Fact.zero(left), Fact.zero(right))));
        if (IntStream.range(0, product.size()).allMatch(i -> product.exponentAt(i) % 2 == 0)) {
            rules.add(Fact.notNegative(both));
        }
        // (a − s)(b − t) has the sign that its factors give it, for each of these corners.
        for (int[] corner : new int[][] {{0, 0}, {1, 0}, {0, 1}, {-1, 0}, {0, -1}}) {
            Polynomial<Rational> a = left.minus(Polynomials.constant(corner[0]));
            Polynomial<Rational> b = right.minus(Polynomials.constant(corner[1]));
            Polynomial<Rational> shifted = a.times(b);
            rules.add(
                    Fact.any(List.of(Fact.positive(a.negate()), Fact.positive(b.negate()), Fact.notNegative(shifted))));
            rules.add(Fact.any(List.of(Fact.positive(a), Fact.positive(b), Fact.notNegative(shifted))));
            rules.add(
                    Fact.any(List.of(Fact.positive(a.negate()), Fact.positive(b), Fact.notNegative(shifted.negate()))));
            rules.add(
                    Fact.any(List.of(Fact.positive(a), Fact.positive(b.negate()), Fact.notNegative(shifted.negate()))));
        }
        return rules.stream().map(rule -> rule.rounded(whole)).distinct().toList();
    }
}
