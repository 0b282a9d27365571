package org.unsolvable.lang.math.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.math.algebra.Algebraic;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Univariate;
import org.unsolvable.lang.program.budget.Budget;

/** Each product of small powers of the bases is multiplied out, and must be 1 just where the coordinates say so. */
class BaseGroupTest {
    private static final int REACH = 3;

    /** Gives the number of products that are 1, the empty one aside. */
    private static int assertAllRelations(List<BaseGroup.Base> bases) {
        BaseGroup group = BaseGroup.of(bases, Budget.unlimited());
        assertTrue(group.complete(), bases::toString);
        int relations = -1;
        for (IntegerVector exponents : Lattices.box(bases.size(), REACH)) {
            Algebraic above = bases.get(0).value().constant(Scalar.ONE);
            Algebraic below = above;
            for (int i = 0; i < bases.size(); i++) {
                int exponent = exponents.get(i).intValue();
                above = above.times(bases.get(i).value().pow(Math.max(0, exponent)));
                below = below.times(bases.get(i).value().pow(Math.max(0, -exponent)));
            }
            boolean predicted = group.coordinates().stream().allMatch(coordinate -> {
                int sum = IntStream.range(0, bases.size())
                        .map(i ->
                                coordinate.exponents().get(i) * exponents.get(i).intValue())
                        .sum();
                return coordinate.order() == 0 ? sum == 0 : sum % coordinate.order() == 0;
            });
            assertEquals(above.equals(below), predicted, () -> bases + " to the powers " + exponents);
            relations += predicted ? 1 : 0;
        }
        return relations;
    }

    private static List<BaseGroup.Base> scalars(Stream<Scalar> values) {
        Algebraic plain = Algebraic.rootOf(Univariate.power(1));
        return values.map(value -> new BaseGroup.Base(plain.constant(value), Univariate.withRoot(value)))
                .toList();
    }

    @Test
    void amongFractions() {
        Random random = new Random(1);
        List<Integer> parts = List.of(1, 1, 1, 2, 3, 4, 6, 8, 9, 12, 18);
        int related = 0;
        for (int round = 0; round < 60; round++) {
            Stream<Scalar> values = Stream.generate(() -> Scalar.of(Rational.of(
                    parts.get(random.nextInt(parts.size())) * (random.nextInt(3) == 0 ? -1 : 1),
                    parts.get(random.nextInt(parts.size())))));
            related += assertAllRelations(scalars(values.limit(3))) > 0 ? 1 : 0;
        }
        assertTrue(related >= 30, "only " + related + " had a relation");
    }

    @Test
    void amongParameters() {
        Scalar a = Scalar.symbol(0);
        Scalar next = a.plus(Scalar.ONE);
        assertEquals(
                2, assertAllRelations(scalars(Stream.of(a, next, a.over(next).negate()))));
        assertEquals(0, assertAllRelations(scalars(Stream.of(a, next, Scalar.symbol(1)))));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "the golden ratio and its conjugate, -1 -1 1, true",
        "i and -i, 1 0 1, true",
        "sixth roots of unity and a sign, 1 -1 1; 1 1, true",
        "a rotation that never repeats, 1 -1.2 1, true",
        "1 + i and 2, 2 -2 1; -2 1, true",
        "a square root and its square, -2 0 1; -2 1, true",
        "cube roots of 2, -2 0 0 1, true",
        "a cubic unit, -1 -1 -1 1, true",
        "a unit and its square, -1 -1 1; 1 -3 1, true",
        "roots whose product is 3, 3 -5 1; -2 1, false"
    })
    void amongTheRootsOf(String kind, String polynomials, boolean related) {
        List<Univariate> minimals = Lattices.polynomials(polynomials);
        SplittingField field = new SplittingField(minimals, Budget.unlimited());
        List<BaseGroup.Base> bases = minimals.stream()
                .flatMap(minimal -> field.roots(minimal).stream().map(root -> new BaseGroup.Base(root, minimal)))
                .toList();
        assertEquals(related, assertAllRelations(bases) > 0);
    }

    @Test
    void aRelationWithAHugeExponentLeavesTheGroupIncomplete() {
        Stream<Scalar> values = Stream.of(Scalar.of(2), Scalar.of(Rational.of(2).pow(20_000)));
        assertFalse(BaseGroup.of(scalars(values), Budget.unlimited()).complete());
    }
}
