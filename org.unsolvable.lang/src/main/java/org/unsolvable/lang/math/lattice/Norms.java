package org.unsolvable.lang.math.lattice;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Univariate;
import org.unsolvable.lang.program.budget.Budget;

/** The product of the roots of an irreducible polynomial. Mostly, these norms are all that relates the roots. */
public final class Norms {
    private Norms() {}

    public static Scalar of(Univariate irreducible) {
        return irreducible.degree() % 2 == 0
                ? irreducible.coefficient(0)
                : irreducible.coefficient(0).negate();
    }

    /** Whether every relation among the roots is certain to give all roots of one polynomial the same exponent. */
    public static boolean explainAll(List<Univariate> irreducibles, Budget budget) {
        List<Univariate> bound = irreducibles.stream()
                .filter(q -> !hasFreeRoots(q, irreducibles))
                .toList();
        return bound.stream().allMatch(q -> q.degree() == 1) || explainAllNumerically(bound, budget);
    }

    /**
     * Whether no relation among all the roots holds a root of this polynomial, as is so if some prime divides its constant
     * term, but not its linear or leading one, nor either end of another polynomial. Each of its roots then has a place
     * above that prime at which it alone is no unit.
     */
    public static boolean hasFreeRoots(Univariate irreducible, List<Univariate> all) {
        if (!all.stream().flatMap(q -> q.coefficients().stream()).allMatch(Scalar::isRational)) {
            return false;
        }
        BigInteger barred = whole(irreducible, 1).multiply(whole(irreducible, irreducible.degree()));
        for (Univariate other : all) {
            if (!other.equals(irreducible)) {
                barred = barred.multiply(whole(other, 0)).multiply(whole(other, other.degree()));
            }
        }
        BigInteger constant = whole(irreducible, 0).abs();
        return barred.modPow(BigInteger.valueOf(constant.bitLength()), constant).signum() != 0;
    }

    /** A coefficient of the multiple whose coefficients are whole and coprime. */
    private static BigInteger whole(Univariate polynomial, int power) {
        Rational content =
                polynomial.coefficients().stream().map(Scalar::rational).reduce(Rational.ZERO, Rational::gcd);
        return polynomial.coefficient(power).rational().over(content).numerator();
    }

    private static boolean explainAllNumerically(List<Univariate> irreducibles, Budget budget) {
        // Two polynomials take far fewer digits than all, and often show a relation already.
        if (irreducibles.size() > 2 && !explainAllNumerically(irreducibles.subList(0, 2), budget)) {
            return false;
        }
        List<IntegerVector> candidates;
        try {
            candidates = new NumericRelations(
                            new ParticularValues(1, budget).minimals(irreducibles.stream()), 1, budget)
                    .amongRoots();
        } catch (ArithmeticException unluckyValues) {
            return false;
        }
        int first = 0;
        for (Univariate irreducible : irreducibles) {
            for (IntegerVector candidate : candidates) {
                if (Set.copyOf(candidate.entries().subList(first, first + irreducible.degree()))
                                .size()
                        > 1) {
                    return false;
                }
            }
            first += irreducible.degree();
        }
        return true;
    }

    /** The norm of z₀ + z₁t + …, in the variables from {@code first} on: a determinant, expanded by minors. */
    public static Polynomial<Scalar> form(Univariate irreducible, int first, Budget budget) {
        int degree = irreducible.degree();
        Map<Integer, Polynomial<Scalar>> minors = Map.of(0, Polynomial.of(Scalar.ONE));
        for (int row = 0; row < degree; row++) {
            Map<Integer, Polynomial<Scalar>> larger = new TreeMap<>();
            for (int column = 0; column < degree; column++) {
                int power = row;
                int place = column;
                Polynomial<Scalar> entry = Univariate.tabulate(
                                degree,
                                i -> Univariate.power(power + i)
                                        .remainder(irreducible)
                                        .coefficient(place))
                        .vector(first);
                minors.forEach((used, minor) -> {
                    if ((used >> place & 1) == 0) {
                        Polynomial<Scalar> signed = Integer.bitCount(used >> place) % 2 == 0 ? entry : entry.negate();
                        larger.merge(used | 1 << place, minor.times(signed, budget), Polynomial::plus);
                    }
                });
            }
            minors = larger;
        }
        return minors.get((1 << degree) - 1);
    }
}
