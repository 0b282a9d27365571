package org.unsolvable.lang.math.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.budget.Budget;

/** After each new constraint, the solution costs as much as the best corner, which brute force finds. */
class CuttingPlanesTest {
    private static final int ROUNDS = 150 * Integer.getInteger("unsolvable.scale", 1);
    private static final int UNKNOWNS = 3;
    private static final int CONSTRAINTS = 6;

    /** A program that is never solved would otherwise hang the test. */
    private static final long WORK = 1_000_000;

    private final Random random = new Random(1);

    @Test
    void eachSolutionIsTheCheapest() {
        int solved = 0;
        int negative = 0;
        for (int round = 0; round < ROUNDS; round++) {
            List<CuttingPlanes.Cost> costs = Stream.generate(() -> new CuttingPlanes.Cost(
                            price(), random.nextInt(3) == 0 ? Optional.empty() : Optional.of(price())))
                    .limit(UNKNOWNS)
                    .toList();
            CuttingPlanes program = new CuttingPlanes(costs, Budget.unlimited().withWork(WORK));
            List<Polynomial<Rational>> sides = new ArrayList<>();
            boolean solvable = true;
            while (solvable && sides.size() < CONSTRAINTS) {
                sides.add(side());
                program.require(sides.get(sides.size() - 1));
                Optional<Map<Integer, Rational>> found = program.solve();
                Supplier<String> message = () -> found + " for " + sides + " and " + costs;
                assertTrue(found.stream().allMatch(point -> isAllowed(point, sides, costs)), message);
                assertEquals(cheapest(sides, costs), found.map(point -> cost(point, costs)), message);
                solvable = found.isPresent();
                negative += found.filter(point -> point.values().stream().anyMatch(value -> value.signum() < 0))
                                .isPresent()
                        ? 1
                        : 0;
            }
            solved += solvable ? 1 : 0;
        }
        assertTrue(solved > ROUNDS / 5 && solved < ROUNDS * 4 / 5, solved + " are solved");
        assertTrue(negative > ROUNDS, "only " + negative);
    }

    /** Some are 0, which makes ties. */
    private BigInteger price() {
        return BigInteger.valueOf(random.nextInt(4));
    }

    private Polynomial<Rational> side() {
        return IntStream.range(0, UNKNOWNS)
                .mapToObj(i -> Polynomials.variable(i).times(Rational.of(random.nextInt(7) - 3, 1 + random.nextInt(2))))
                .reduce(Polynomials.constant(random.nextInt(6) - 3), Polynomial::plus);
    }

    private static boolean isAllowed(
            Map<Integer, Rational> point, List<Polynomial<Rational>> sides, List<CuttingPlanes.Cost> costs) {
        return sides.stream()
                        .allMatch(side -> Polynomials.value(side, i -> point.getOrDefault(i, Rational.ZERO))
                                        .signum()
                                >= 0)
                && point.entrySet().stream()
                        .allMatch(one -> one.getValue().signum() >= 0
                                || costs.get(one.getKey()).below().isPresent());
    }

    private static Rational cost(Map<Integer, Rational> point, List<CuttingPlanes.Cost> costs) {
        return point.entrySet().stream()
                .filter(one -> !one.getValue().isZero())
                .map(one -> one.getValue()
                        .abs()
                        .times(Rational.of(
                                costs.get(one.getKey()).of(one.getValue().signum()))))
                .reduce(Rational.ZERO, Rational::plus);
    }

    /** The cost is linear in each orthant, so it is least where three planes meet, of the constraints or of the axes. */
    private static Optional<Rational> cheapest(List<Polynomial<Rational>> sides, List<CuttingPlanes.Cost> costs) {
        List<Polynomial<Rational>> planes = Stream.concat(
                        sides.stream(), IntStream.range(0, UNKNOWNS).mapToObj(Polynomials::variable))
                .toList();
        return IntStream.range(0, 1 << planes.size())
                .filter(chosen -> Integer.bitCount(chosen) == UNKNOWNS)
                .mapToObj(chosen -> IntStream.range(0, planes.size())
                        .filter(i -> (chosen >> i & 1) == 1)
                        .mapToObj(planes::get)
                        .toList())
                .flatMap(three -> corner(three).stream())
                .filter(point -> isAllowed(point, sides, costs))
                .map(point -> cost(point, costs))
                .min(Rational::compareTo);
    }

    /** By Gauss and Jordan. Empty unless the planes meet in just one point. */
    private static Optional<Map<Integer, Rational>> corner(List<Polynomial<Rational>> planes) {
        List<Polynomial<Rational>> rows = new ArrayList<>(planes);
        for (int i = 0; i < UNKNOWNS; i++) {
            Monomial unknown = Monomial.of(i);
            OptionalInt pivot = IntStream.range(i, UNKNOWNS)
                    .filter(row -> rows.get(row).coefficient(unknown).isPresent())
                    .findFirst();
            if (pivot.isEmpty()) {
                return Optional.empty();
            }
            Collections.swap(rows, i, pivot.getAsInt());
            Polynomial<Rational> unit = rows.get(i)
                    .times(rows.get(i).coefficient(unknown).orElseThrow().inverse());
            rows.replaceAll(row -> row.minus(unit.times(row.coefficient(unknown).orElse(Rational.ZERO))));
            rows.set(i, unit);
        }
        return Optional.of(IntStream.range(0, UNKNOWNS)
                .boxed()
                .collect(Collectors.toMap(
                        i -> i, i -> Polynomials.constantTerm(rows.get(i)).negate())));
    }
}
