package org.unsolvable.lang.math.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.program.budget.Budget;

class LllTest {
    private static List<IntegerVector> basis(Random random) {
        int count = 1 + random.nextInt(6);
        int size = count + random.nextInt(2);
        int bits = 12 + random.nextInt(80);
        return Stream.generate(() -> Lattices.random(size, bits, random))
                .limit(count)
                .toList();
    }

    /** Unit vectors with one large entry more, as in the search for relations. Such a basis is far from reduced. */
    private static List<IntegerVector> knapsack(List<BigInteger> weights) {
        int count = weights.size();
        return IntStream.range(0, count)
                .mapToObj(i -> IntegerVector.tabulate(
                        count + 1, j -> j == count ? weights.get(i) : BigInteger.valueOf(i == j ? 1 : 0)))
                .toList();
    }

    @Test
    void givesAReducedBasisOfTheSameLattice() {
        Random random = new Random(1);
        for (int round = 0; round < 80; round++) {
            List<IntegerVector> given = round % 2 == 0
                    ? basis(random)
                    : knapsack(Lattices.random(2 + round % 5, 60, random).entries());
            List<IntegerVector> reduced = new Lll(given, Budget.unlimited()).basis();
            assertEquals(given.size(), reduced.size());
            assertTrue(given.stream().allMatch(vector -> Lattices.holds(reduced, vector)));
            assertTrue(reduced.stream().allMatch(vector -> Lattices.holds(given, vector)));
            List<List<Rational>> axes = Lattices.orthogonal(reduced);
            for (int i = 1; i < reduced.size(); i++) {
                List<Rational> vector = Lattices.fractions(reduced.get(i));
                for (List<Rational> axis : axes.subList(0, i)) {
                    assertTrue(Lattices.along(vector, axis).abs().compareTo(Rational.of(1, 2)) <= 0, "size");
                }
                Rational share = Rational.of(3, 4)
                        .minus(Lattices.along(vector, axes.get(i - 1)).pow(2));
                Rational least = share.times(Lattices.dot(axes.get(i - 1), axes.get(i - 1)));
                assertTrue(Lattices.dot(axes.get(i), axes.get(i)).compareTo(least) >= 0, "the condition of Lovász");
            }
        }
    }

    @Test
    void findsAPlantedRelationAndNothingElseShort() {
        Random random = new Random(2);
        for (int round = 0; round < 30; round++) {
            IntegerVector weights = Lattices.random(4, 200, random);
            IntegerVector small = Lattices.random(4, 5, random);
            List<BigInteger> all = new ArrayList<>(weights.entries());
            all.add(weights.dot(small));
            IntegerVector planted =
                    IntegerVector.tabulate(6, i -> i < 4 ? small.get(i) : BigInteger.valueOf(i == 4 ? -1 : 0));
            List<IntegerVector> found = new Lll(knapsack(all), Budget.unlimited()).generatingUpTo(10);
            assertTrue(found.equals(List.of(planted)) || found.equals(List.of(planted.negate())), found::toString);
        }
    }

    @Test
    void takesAnEmptyBasis() {
        assertEquals(List.of(), new Lll(List.of(), Budget.unlimited()).generatingUpTo(10));
    }
}
