package org.unsolvable.lang.math.algebra;

import java.util.Set;

/** Common factors of polynomials over the rationals. The cases that fractions mostly meet never reach JAS. */
public final class Gcd {
    private static final Polynomial<Rational> ONE = Polynomial.of(Rational.ONE);

    private Gcd() {}

    /** The greatest positive number that leaves whole coefficients when it is divided out. */
    public static Rational content(Polynomial<Rational> polynomial) {
        Rational content = Rational.ZERO;
        for (Term<Rational> term : polynomial.terms()) {
            content = content.gcd(term.coefficient());
        }
        return content;
    }

    /** The greatest monomial that divides a polynomial other than zero. */
    public static Monomial commonMonomial(Polynomial<Rational> polynomial) {
        Monomial common = polynomial.lead().monomial();
        for (Term<Rational> term : polynomial.terms()) {
            common = common.isOne() ? common : common.gcd(term.monomial());
        }
        return common;
    }

    /** The divisor must divide. */
    public static Polynomial<Rational> cancel(Polynomial<Rational> polynomial, Polynomial<Rational> divisor) {
        return divisor.isConstant()
                ? polynomial.times(divisor.lead().coefficient().inverse())
                : polynomial.dividedBy(divisor).orElseThrow(() -> new IllegalStateException("not a factor"));
    }

    static Polynomial<Rational> of(Polynomial<Rational> a, Polynomial<Rational> b) {
        if (a.isZero() || b.isZero()) {
            return a.plus(b).monic();
        } else if (a.isConstant() || b.isConstant()) {
            return ONE;
        } else if (a.size() == 1 || b.size() == 1) {
            return Polynomial.of(commonMonomial(a).gcd(commonMonomial(b)), Rational.ONE);
        } else if (a.degree() < b.degree()) {
            return of(b, a);
        }
        Set<Integer> inA = a.variables();
        Set<Integer> inB = b.variables();
        if (!inA.equals(inB)) {
            return inB.containsAll(inA) ? withCoefficients(a, inA, b) : withCoefficients(b, inB, a);
        } else if (Coprimality.isEvident(a, b)) {
            return ONE;
        } else if (a.dividedBy(b).isPresent()) {
            return b.monic();
        }
        Polynomial<Rational> lowA = Polynomial.of(commonMonomial(a), Rational.ONE);
        Polynomial<Rational> lowB = Polynomial.of(commonMonomial(b), Rational.ONE);
        return lowA.isConstant() && lowB.isConstant()
                ? HeuristicGcd.of(a, b).orElseGet(() -> Jas.gcd(a, b)).monic()
                : of(lowA, lowB).times(of(cancel(a, lowA), cancel(b, lowB)));
    }

    /** A common factor holds only the variables of {@code narrow}, so it divides each coefficient of the others. */
    private static Polynomial<Rational> withCoefficients(
            Polynomial<Rational> narrow, Set<Integer> variables, Polynomial<Rational> wide) {
        Polynomial<Rational> common = narrow;
        for (Polynomial<Rational> part :
                wide.collect(v -> !variables.contains(v)).values()) {
            common = of(common, part);
        }
        return common;
    }
}
