package org.unsolvable.lang.math.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.budget.Budget;

class SparseSystemTest {
    private static final int SIZE = 30;

    /** The right side is made from a known solution. Half of the rows have numbers beyond a machine word. */
    @ParameterizedTest
    @CsvSource({"1, 5, false", "2, 90, false", "3, 5, true"})
    void itFindsAPlantedSolution(long seed, int bits, boolean symbolic) {
        Random random = new Random(seed);
        List<Scalar> solution = Stream.generate(
                        () -> Scalar.of(fraction(random, bits)).times(symbolic ? Scalar.symbol(0) : Scalar.ONE))
                .limit(SIZE)
                .toList();
        List<Map<Integer, Scalar>> rows = new ArrayList<>();
        List<Scalar> constants = new ArrayList<>();
        for (int i = 0; i < SIZE; i++) {
            Map<Integer, Scalar> row = new HashMap<>();
            for (int k = 0; k < 3; k++) {
                row.put(
                        random.nextInt(i < SIZE / 2 ? SIZE / 2 : SIZE),
                        Scalar.of(fraction(random, i % 2 == 0 ? bits : 3).times(Rational.of(1, 4))));
            }
            rows.add(row);
            constants.add(solution.get(i)
                    .minus(Scalar.sum(row.keySet().stream()
                            .map(j -> row.get(j).times(solution.get(j)))
                            .toList())));
        }
        List<Set<Integer>> blocks = Stream.of(0, SIZE / 2)
                .map(first -> IntStream.range(first, first + SIZE / 2).boxed().collect(Collectors.toSet()))
                .toList();
        Scalar weight = Scalar.symbol(1);
        assertEquals(
                solution.get(3).times(weight).plus(solution.get(SIZE - 1)),
                new SparseSystem(rows, constants, blocks)
                        .solve(Map.of(3, weight, SIZE - 1, Scalar.ONE), Budget.unlimited()));
    }

    /** A fraction that is not zero, and at most 1 in size. */
    private static Rational fraction(Random random, int bits) {
        BigInteger top = new BigInteger(bits, random).add(BigInteger.ONE);
        return Rational.of(random.nextBoolean() ? top : top.negate(), top.add(new BigInteger(bits, random)));
    }

    /** Each unknown is −3/2 times the one before, so the fraction is as long as its bounds allow. */
    @Test
    void aLongFractionIsFoundWhole() {
        int size = 2000;
        List<Map<Integer, Scalar>> rows = IntStream.range(0, size)
                .mapToObj(i -> i == 0 ? Map.<Integer, Scalar>of() : Map.of(i - 1, Scalar.of(Rational.of(-3, 2))))
                .toList();
        List<Scalar> constants = IntStream.range(0, size)
                .mapToObj(i -> Scalar.of(i == 0 ? 1 : 0))
                .toList();
        assertEquals(
                Scalar.of(Rational.of(-3, 2).pow(size - 1)),
                new SparseSystem(
                                rows,
                                constants,
                                IntStream.range(0, size).mapToObj(Set::of).toList())
                        .solve(Map.of(size - 1, Scalar.ONE), Budget.unlimited()));
    }
}
