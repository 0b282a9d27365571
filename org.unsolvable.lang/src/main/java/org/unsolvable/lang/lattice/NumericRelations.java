package org.unsolvable.lang.lattice;

import ch.obermuhlner.math.big.BigComplex;
import ch.obermuhlner.math.big.BigComplexMath;
import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.unsolvable.lang.algebra.Rational;
import org.unsolvable.lang.algebra.Univariate;
import org.unsolvable.lang.budget.Budget;
import org.unsolvable.lang.budget.Stopped;

/**
 * Candidates for the relations among algebraic numbers, by lattice reduction on their logarithms. By Masser's bound the
 * relations have a short basis, so the candidates generate them all. Rounding never makes a relation: each candidate is
 * checked exactly afterwards.
 */
final class NumericRelations {
    private static final int MOST_NUMBERS = 24;
    private static final int MOST_ROUNDS = 2000;

    private NumericRelations() {}

    /** The numbers lie in one field over the rationals; {@code heightBits} bounds their logarithmic heights. */
    static List<IntegerVector> of(
            Univariate minimal, List<Univariate> numbers, int heightBits, int effort, Budget budget) {
        int count = numbers.size();
        if (count > MOST_NUMBERS) {
            throw Stopped.tooLarge("the closed forms have too many algebraic bases");
        }
        int shortBits = shortBits(count, minimal.degree(), heightBits);
        int scaleBits = effort * ((count + 1) * (shortBits + count / 2) + 32);
        int coefficientBits = Stream.concat(Stream.of(minimal), numbers.stream())
                .flatMap(polynomial -> polynomial.coefficients().stream())
                .mapToInt(coefficient -> coefficient.rational().bits())
                .max()
                .orElseThrow();
        budget.spend((long) count * scaleBits * scaleBits / 200);
        MathContext logarithms = new MathContext(scaleBits / 3 + 20);
        MathContext roots = new MathContext(logarithms.getPrecision() + coefficientBits * (minimal.degree() + 2) / 3);
        BigComplex theta = root(minimal, roots, budget);
        BigDecimal scale = new BigDecimal(BigInteger.ONE.shiftLeft(scaleBits));
        List<IntegerVector> rows = new ArrayList<>();
        for (int j = 0; j <= count; j++) {
            budget.check();
            BigComplex logarithm = j < count
                    ? BigComplexMath.log(at(numbers.get(j), theta, roots), logarithms)
                    : BigComplex.I.multiply(BigDecimalMath.pi(logarithms).multiply(BigDecimal.valueOf(2)));
            List<BigInteger> row = new ArrayList<>(IntegerVector.unit(count, j).entries());
            row.add(logarithm.re.multiply(scale).toBigInteger());
            row.add(logarithm.im.multiply(scale).toBigInteger());
            rows.add(new IntegerVector(row));
        }
        return new Lll(rows, budget)
                .generatingUpTo(shortBits).stream().map(row -> row.first(count)).toList();
    }

    /**
     * Masser: there is a basis with entries at most ω·(m·h/η)^(m−1). A field of degree D has ω ≤ 2D² roots of unity,
     * and by Voutier any other number in it has height η ≥ 2/(D·log³(3D)). The rounded logarithms add a factor 4m.
     */
    private static int shortBits(int count, int degree, int heightBits) {
        double leastHeight = 2 / (degree * Math.pow(Math.log(3.0 * degree), 3));
        double bound =
                Math.log(8.0 * degree * degree * count) + (count - 1) * Math.log(count * heightBits / leastHeight);
        return (int) Math.ceil(bound / Math.log(2));
    }

    /** The method of Weierstrass finds all roots roughly; Newton's then doubles the digits of one. */
    private static BigComplex root(Univariate polynomial, MathContext precision, Budget budget) {
        int degree = polynomial.degree();
        MathContext rough = new MathContext(Math.min(precision.getPrecision(), 40 + 4 * degree));
        BigComplex[] roots = new BigComplex[degree];
        Arrays.setAll(roots, i -> BigComplexMath.pow(BigComplex.valueOf(0.6, 1.1), i + 1L, rough));
        boolean settled = false;
        for (int round = 0; !settled; round++) {
            requireRoundsLeft(round);
            budget.spend(4L * degree * degree);
            settled = true;
            for (int i = 0; i < degree; i++) {
                BigComplex step = at(polynomial, roots[i], rough);
                for (int j = 0; j < degree; j++) {
                    step = j == i ? step : step.divide(roots[i].subtract(roots[j], rough), rough);
                }
                roots[i] = roots[i].subtract(step, rough);
                settled &= isSmall(step, roots[i], rough.getPrecision() / 2);
            }
        }
        BigComplex root = roots[0];
        Univariate slope = polynomial.taylor(1);
        for (int round = 0; ; round++) {
            requireRoundsLeft(round * 50);
            budget.check();
            BigComplex step = at(polynomial, root, precision).divide(at(slope, root, precision), precision);
            root = root.subtract(step, precision);
            if (isSmall(step, root, precision.getPrecision() * 2 / 3)) {
                return root;
            }
        }
    }

    private static void requireRoundsLeft(int round) {
        if (round > MOST_ROUNDS) {
            throw new ArithmeticException("the roots do not settle");
        }
    }

    private static boolean isSmall(BigComplex step, BigComplex root, int digits) {
        return step.absSquare(MathContext.DECIMAL64)
                        .scaleByPowerOfTen(2 * digits)
                        .compareTo(root.absSquare(MathContext.DECIMAL64))
                <= 0;
    }

    /** A part that is only rounding noise is dropped, so that a real number stays real. */
    private static BigComplex at(Univariate polynomial, BigComplex point, MathContext precision) {
        BigComplex sum = BigComplex.ZERO;
        for (int i = polynomial.degree(); i >= 0; i--) {
            Rational coefficient = polynomial.coefficient(i).rational();
            sum = sum.multiply(point, precision)
                    .add(
                            new BigDecimal(coefficient.numerator())
                                    .divide(new BigDecimal(coefficient.denominator()), precision),
                            precision);
        }
        BigDecimal noise = sum.re.abs().max(sum.im.abs()).scaleByPowerOfTen(-precision.getPrecision());
        return BigComplex.valueOf(
                sum.re.abs().compareTo(noise) < 0 ? BigDecimal.ZERO : sum.re,
                sum.im.abs().compareTo(noise) < 0 ? BigDecimal.ZERO : sum.im);
    }
}
