package org.unsolvable.lang.report.order;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;

/** A fraction in lowest terms, with a positive denominator. */
record Exponent(BigInteger numerator, BigInteger denominator) implements Comparable<Exponent> {
    static final Exponent ZERO = of(0, 1);
    static final Exponent ONE = of(1, 1);

    Exponent {
        BigInteger common = numerator.gcd(denominator);
        numerator = numerator.divide(common);
        denominator = denominator.divide(common);
    }

    static Exponent of(int numerator, int denominator) {
        return new Exponent(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    /** Present if the formula is a whole number or a fraction, as it stands. */
    static Optional<Exponent> of(Formula formula) {
        if (formula instanceof Formula.Negation negation) {
            return of(negation.operand()).map(Exponent::negated);
        } else if (formula instanceof Formula.Quotient quotient
                && quotient.denominator() instanceof Formula.Whole below
                && below.value().signum() > 0) {
            return of(quotient.numerator()).map(above -> above.times(new Exponent(BigInteger.ONE, below.value())));
        }
        return formula instanceof Formula.Whole whole
                ? Optional.of(new Exponent(whole.value(), BigInteger.ONE))
                : Optional.empty();
    }

    Exponent plus(Exponent other) {
        return new Exponent(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    Exponent times(Exponent other) {
        return new Exponent(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    Exponent negated() {
        return new Exponent(numerator.negate(), denominator);
    }

    Exponent abs() {
        return new Exponent(numerator.abs(), denominator);
    }

    int signum() {
        return numerator.signum();
    }

    boolean isWhole() {
        return denominator.equals(BigInteger.ONE);
    }

    /** The base to the power of this one's size. */
    Formula raise(Formula base) {
        Formula size =
                Formulas.fraction(List.of(new Formula.Whole(numerator.abs())), List.of(new Formula.Whole(denominator)));
        return abs().equals(ONE)
                ? base
                : abs().equals(of(1, 2)) ? new Formula.SquareRoot(base) : new Formula.Power(base, size);
    }

    @Override
    public int compareTo(Exponent other) {
        return plus(other.negated()).signum();
    }
}
