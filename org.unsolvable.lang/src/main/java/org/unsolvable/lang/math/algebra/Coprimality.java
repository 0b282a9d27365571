package org.unsolvable.lang.math.algebra;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.unsolvable.lang.program.budget.Stopped;

/** A quick proof that two polynomials share no factor: along a line, and modulo a prime, they still share none. */
final class Coprimality {
    private static final long PRIME = Integer.MAX_VALUE;
    private static final BigInteger MODULUS = BigInteger.valueOf(PRIME);
    private static final int MOST_DEGREE = 200;

    private Coprimality() {}

    /** False says nothing. */
    static boolean isEvident(Polynomial<Rational> a, Polynomial<Rational> b) {
        if (Math.max(a.degree(), b.degree()) > MOST_DEGREE) {
            return false;
        }
        long[] first = alongLine(a);
        long[] second = alongLine(b);
        // Only while the degree is kept does a common factor stay a factor of positive degree.
        if (degree(first) != a.degree()) {
            return false;
        }
        while (degree(second) >= 0) {
            int low = degree(second);
            for (int high = degree(first); high >= low; high = degree(first)) {
                long top = first[high];
                for (int i = 0; i <= high; i++) {
                    long removed = i >= high - low ? second[i - high + low] * top % PRIME : 0;
                    first[i] = (first[i] * second[low] + PRIME - removed) % PRIME;
                }
            }
            long[] rest = first;
            first = second;
            second = rest;
        }
        return degree(first) == 0;
    }

    private static long[] alongLine(Polynomial<Rational> polynomial) {
        long[] sum = new long[polynomial.degree() + 1];
        for (Term<Rational> term :
                polynomial.times(Gcd.content(polynomial).inverse()).terms()) {
            Stopped.ifInterrupted();
            Monomial monomial = term.monomial();
            long[] product = new long[monomial.degree() + 1];
            product[0] = term.coefficient().numerator().mod(MODULUS).longValue();
            for (int i = 0; i < monomial.size(); i++) {
                SplittableRandom line = new SplittableRandom(monomial.variableAt(i));
                long slope = line.nextLong(1, PRIME);
                long offset = line.nextLong(1, PRIME);
                for (int e = 0; e < monomial.exponentAt(i); e++) {
                    for (int k = product.length - 1; k >= 0; k--) {
                        product[k] = (product[k] * offset + (k > 0 ? product[k - 1] * slope : 0)) % PRIME;
                    }
                }
            }
            for (int k = 0; k < product.length; k++) {
                sum[k] = (sum[k] + product[k]) % PRIME;
            }
        }
        return sum;
    }

    private static int degree(long[] coefficients) {
        int degree = coefficients.length - 1;
        while (degree >= 0 && coefficients[degree] == 0) {
            degree--;
        }
        return degree;
    }
}
