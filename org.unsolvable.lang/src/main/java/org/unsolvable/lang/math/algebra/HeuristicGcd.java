package org.unsolvable.lang.math.algebra;

import java.math.BigInteger;
import java.util.Optional;
import org.unsolvable.lang.program.budget.Stopped;

/**
 * The greatest common divisor after Char, Geddes and Gonnet: put a large number for one variable, and read the divisor
 * off the digits of that of the values. With a number past twice the coefficients, a guess that divides is the greatest.
 */
final class HeuristicGcd {
    private static final int ATTEMPTS = 6;
    private static final long MOST_BITS = 400_000;

    private HeuristicGcd() {}

    /** With the common content. Empty if the numbers would grow too large, or no guess divides. */
    static Optional<Polynomial<Rational>> of(Polynomial<Rational> first, Polynomial<Rational> second) {
        if (first.isZero() || second.isZero()) {
            return Optional.of(first.plus(second));
        }
        Rational content = Gcd.content(first).gcd(Gcd.content(second));
        if (first.isConstant() || second.isConstant()) {
            return Optional.of(Polynomial.of(content));
        }
        Polynomial<Rational> a = primitive(first);
        Polynomial<Rational> b = primitive(second);
        int variable = a.variables().first();
        long degree = Math.max(degree(a, variable), degree(b, variable));
        BigInteger point = height(a).min(height(b)).shiftLeft(1).add(BigInteger.valueOf(29));
        for (int i = 0; i < ATTEMPTS && point.bitLength() * degree <= MOST_BITS; i++) {
            Optional<Polynomial<Rational>> below = of(at(a, variable, point), at(b, variable, point));
            if (below.isEmpty()) {
                break;
            }
            Polynomial<Rational> guess = primitive(fromDigits(below.get(), variable, point));
            if (a.dividedBy(guess).isPresent() && b.dividedBy(guess).isPresent()) {
                return Optional.of(guess.times(content));
            }
            point = point.shiftLeft(2 + point.bitLength() / 4).add(BigInteger.valueOf(2L * i + 3));
        }
        return Optional.empty();
    }

    static Polynomial<Rational> primitive(Polynomial<Rational> polynomial) {
        return polynomial.times(Gcd.content(polynomial).inverse());
    }

    static int degree(Polynomial<Rational> polynomial, int variable) {
        return polynomial.terms().stream()
                .mapToInt(term -> term.monomial().exponent(variable))
                .max()
                .orElseThrow();
    }

    static BigInteger height(Polynomial<Rational> whole) {
        return whole.terms().stream()
                .map(term -> term.coefficient().numerator().abs())
                .reduce(BigInteger.ZERO, BigInteger::max);
    }

    static Polynomial<Rational> at(Polynomial<Rational> polynomial, int variable, BigInteger point) {
        PolynomialSum<Rational> sum = new PolynomialSum<>();
        polynomial.collect(v -> v == variable).forEach((power, rest) -> {
            Stopped.ifInterrupted();
            sum.add(rest, Monomial.ONE, Rational.of(point.pow(power.degree())));
        });
        return sum.total();
    }

    /** The digits lie between minus and plus half the point. */
    static Polynomial<Rational> fromDigits(Polynomial<Rational> whole, int variable, BigInteger point) {
        PolynomialSum<Rational> sum = new PolynomialSum<>();
        BigInteger half = point.shiftRight(1);
        for (Term<Rational> term : whole.terms()) {
            BigInteger rest = term.coefficient().numerator();
            for (int power = 0; rest.signum() != 0; power++) {
                Stopped.ifInterrupted();
                BigInteger digit = rest.add(half).mod(point).subtract(half);
                sum.add(term.monomial().times(Monomial.of(variable, power)), Rational.of(digit));
                rest = rest.subtract(digit).divide(point);
            }
        }
        return sum.total();
    }
}
