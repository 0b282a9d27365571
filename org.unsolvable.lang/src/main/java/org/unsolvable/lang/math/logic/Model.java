package org.unsolvable.lang.math.logic;

import java.util.Map;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Term;

/** Values that meet some facts. One from {@link Theory#LINEAR} has a value of its own for each product, which need not be the true one. */
public record Model(Map<Monomial, Rational> values) {
    /** Zero for a variable that the facts do not hold. */
    public Rational value(int variable) {
        return values.getOrDefault(Monomial.of(variable), Rational.ZERO);
    }

    public Rational value(Polynomial<Rational> polynomial) {
        Rational total = Rational.ZERO;
        for (Term<Rational> term : polynomial.terms()) {
            Rational known = values.get(term.monomial());
            total = total.plus(term.coefficient()
                    .times(
                            known != null
                                    ? known
                                    : Polynomials.value(Polynomial.of(term.monomial(), Rational.ONE), this::value)));
        }
        return total;
    }

    public boolean meets(Fact fact) {
        return fact.holds(this::value);
    }
}
