package org.unsolvable.lang.math.entailment;

import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;

/** Far from the origin, a polynomial has the sign of its terms of highest degree, if those are squares and hold each symbol alone. */
public final class LeadingForm {
    private LeadingForm() {}

    /** Whether one of the facts can't hold as far out as another puts its symbols. */
    public static boolean refutes(Fact facts) {
        List<Fact.Compare> all = facts.conjuncts().stream()
                .filter(Fact.Compare.class::isInstance)
                .map(Fact.Compare.class::cast)
                .toList();
        return all.stream()
                .anyMatch(outside -> leastSize(outside).stream()
                        .anyMatch(size -> all.stream()
                                .anyMatch(
                                        other -> other.variables().equals(outside.variables()) && fails(other, size))));
    }

    /** Present if the fact bounds a sum of squares from below. One of its symbols is then at least so large. */
    private static Optional<Rational> leastSize(Fact.Compare fact) {
        Polynomial<Rational> side = fact.polynomial();
        if (side.degree() != 2
                || fact.relation().holds(-side.lead().coefficient().signum())) {
            return Optional.empty();
        }
        Polynomial<Rational> squares = side.variables().stream()
                .map(symbol -> Polynomial.of(Monomial.of(symbol, 2), Rational.ONE))
                .reduce(Polynomials.ZERO, Polynomial::plus);
        Polynomial<Rational> radius = squares.minus(side.monic());
        Rational mean = Polynomials.constantTerm(radius).over(Rational.of(squares.size()));
        return radius.isConstant() && mean.compareTo(Rational.ONE) >= 0
                ? Optional.of(
                        Rational.of(mean.numerator().divide(mean.denominator()).sqrt()))
                : Optional.empty();
    }

    private static boolean fails(Fact.Compare fact, Rational size) {
        Polynomial<Rational> side = fact.polynomial().monic();
        int degree = side.degree();
        Polynomial<Rational> leading = side.filter(monomial -> monomial.degree() == degree);
        Rational lower = side.minus(leading).terms().stream()
                .map(term -> term.coefficient()
                        .abs()
                        .over(size.pow(degree - term.monomial().degree())))
                .reduce(Rational.ZERO, Rational::plus);
        return !fact.relation().holds(fact.polynomial().lead().coefficient().signum())
                && leading.terms().stream()
                        .allMatch(term -> term.coefficient().signum() > 0
                                && !term.monomial()
                                        .holds(symbol -> term.monomial().exponent(symbol) % 2 != 0))
                && side.variables().stream()
                        .allMatch(symbol -> leading.coefficient(Monomial.of(symbol, degree))
                                        .orElse(Rational.ZERO)
                                        .compareTo(lower)
                                > 0);
    }
}
