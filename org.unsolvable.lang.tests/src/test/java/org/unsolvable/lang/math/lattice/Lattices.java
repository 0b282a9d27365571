package org.unsolvable.lang.math.lattice;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Univariate;

/** Plain arithmetic in fractions, against which the lattice algorithms are held. */
final class Lattices {
    private Lattices() {}

    static IntegerVector random(int size, int bits, Random random) {
        return IntegerVector.tabulate(
                size, i -> new BigInteger(bits, random).subtract(BigInteger.ONE.shiftLeft(bits - 1)));
    }

    static List<Rational> fractions(IntegerVector vector) {
        return vector.entries().stream().map(Rational::of).toList();
    }

    static Rational dot(List<Rational> a, List<Rational> b) {
        return IntStream.range(0, a.size())
                .mapToObj(i -> a.get(i).times(b.get(i)))
                .reduce(Rational.ZERO, Rational::plus);
    }

    static Rational along(List<Rational> vector, List<Rational> axis) {
        return dot(vector, axis).over(dot(axis, axis));
    }

    private static List<Rational> minus(List<Rational> a, Rational times, List<Rational> b) {
        return IntStream.range(0, a.size())
                .mapToObj(i -> a.get(i).minus(times.times(b.get(i))))
                .toList();
    }

    /** After Gram and Schmidt; the vectors are independent. */
    static List<List<Rational>> orthogonal(List<IntegerVector> basis) {
        List<List<Rational>> axes = new ArrayList<>();
        for (IntegerVector vector : basis) {
            List<Rational> rest = fractions(vector);
            for (List<Rational> axis : axes) {
                rest = minus(rest, along(rest, axis), axis);
            }
            axes.add(rest);
        }
        return axes;
    }

    static boolean holds(List<IntegerVector> basis, IntegerVector point) {
        List<List<Rational>> axes = orthogonal(basis);
        List<Rational> rest = fractions(point);
        for (int i = basis.size() - 1; i >= 0; i--) {
            Rational times = along(rest, axes.get(i));
            if (!times.isInteger()) {
                return false;
            }
            rest = minus(rest, times, fractions(basis.get(i)));
        }
        return rest.stream().allMatch(Rational::isZero);
    }

    /** All vectors whose entries lie between −reach and reach. */
    static List<IntegerVector> box(int size, int reach) {
        int width = 2 * reach + 1;
        return IntStream.range(0, (int) Math.pow(width, size))
                .mapToObj(code -> IntegerVector.tabulate(
                        size, i -> BigInteger.valueOf(code / (int) Math.pow(width, i) % width - reach)))
                .toList();
    }

    /** From the coefficients, the constant one first. */
    static Univariate polynomial(String coefficients) {
        return new Univariate(Stream.of(coefficients.trim().split(" "))
                .map(text -> Scalar.of(Rational.of(new BigDecimal(text))))
                .toList());
    }

    static List<Univariate> polynomials(String separatedBySemicolons) {
        return Stream.of(separatedBySemicolons.split(";"))
                .map(Lattices::polynomial)
                .toList();
    }
}
