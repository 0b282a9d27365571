package org.unsolvable.lang.math.logic;

import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Term;

/** Small services for polynomials with rational coefficients. */
public final class Polynomials {
    public static final Polynomial<Rational> ZERO = Polynomial.zero();
    public static final Polynomial<Rational> ONE = constant(1);

    private Polynomials() {}

    public static Polynomial<Rational> variable(int variable) {
        return Polynomial.of(Monomial.of(variable), Rational.ONE);
    }

    public static Polynomial<Rational> constant(long value) {
        return Polynomial.of(Rational.of(value));
    }

    public static Rational constantTerm(Polynomial<Rational> polynomial) {
        return polynomial.isZero() || !last(polynomial).monomial().isOne()
                ? Rational.ZERO
                : last(polynomial).coefficient();
    }

    private static Term<Rational> last(Polynomial<Rational> polynomial) {
        return polynomial.terms().get(polynomial.size() - 1);
    }

    public static Polynomial<Rational> withoutConstant(Polynomial<Rational> polynomial) {
        return polynomial.filter(monomial -> !monomial.isOne());
    }

    /** The greatest positive number that leaves whole coefficients when it is divided out; 1 for the zero polynomial. */
    public static Rational content(Polynomial<Rational> polynomial) {
        Rational content = Rational.ZERO;
        for (Term<Rational> term : polynomial.terms()) {
            content = content.gcd(term.coefficient());
        }
        return content.isZero() ? Rational.ONE : content;
    }

    /** The positive multiple whose coefficients are whole and coprime. */
    public static Polynomial<Rational> primitive(Polynomial<Rational> polynomial) {
        return polynomial.times(content(polynomial).inverse());
    }

    /** The multiple whose coefficients are whole and coprime, and whose lead is positive. */
    public static Polynomial<Rational> normal(Polynomial<Rational> polynomial) {
        Polynomial<Rational> primitive = primitive(polynomial);
        return !primitive.isZero() && primitive.lead().coefficient().signum() < 0 ? primitive.negate() : primitive;
    }

    /** What the polynomial has in common with its multiples, whatever constant is added to them. */
    public static Polynomial<Rational> shape(Polynomial<Rational> polynomial) {
        return normal(withoutConstant(polynomial));
    }

    /** Whether its coefficients and its variables are whole. */
    public static boolean isWhole(Polynomial<Rational> polynomial, IntPredicate whole) {
        return content(polynomial).isInteger() && !polynomial.holds(whole.negate());
    }

    public static Rational value(Polynomial<Rational> polynomial, IntFunction<Rational> values) {
        Rational total = Rational.ZERO;
        for (Term<Rational> term : polynomial.terms()) {
            Rational product = term.coefficient();
            for (int i = 0; i < term.monomial().size(); i++) {
                product = product.times(values.apply(term.monomial().variableAt(i))
                        .pow(term.monomial().exponentAt(i)));
            }
            total = total.plus(product);
        }
        return total;
    }
}
