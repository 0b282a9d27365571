package org.unsolvable.lang.math.cone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;

/** A polyhedron loses no point that meets its facts, and gains none where they are linear. */
class PolyhedronTest {
    private static final int ROUNDS = 200 * Integer.getInteger("unsolvable.scale", 1);

    private final Random random = new Random(1);

    private Fact atom() {
        Polynomial<Rational> side = Grid.linear(random);
        return Grid.compared(random.nextInt(3) == 0 ? side.plus(Grid.product(random)) : side, random);
    }

    /** By the sides of its facts and by some others. */
    private static boolean holds(Polyhedron polyhedron, List<Polynomial<Rational>> sides, List<Rational> point) {
        return !polyhedron.isEmpty()
                && sides.stream()
                        .allMatch(side -> polyhedron.least(side).stream()
                                .allMatch(least -> least.compareTo(Grid.value(side, point)) <= 0));
    }

    @Test
    void eachPointThatMeetsTheFactsIsInSomeCase() {
        int inhabited = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Fact fact = Fact.all(List.of(atom(), atom(), atom().or(atom().and(atom()))));
            List<Polynomial<Rational>> sides = Stream.concat(
                            fact.polynomials(), Stream.of(Grid.linear(random), Grid.product(random)))
                    .flatMap(side -> Stream.of(side, side.negate()))
                    .toList();
            List<Polyhedron> cases = Grid.space().cases(fact).stream()
                    .flatMap(one -> one.byProducts().stream())
                    .toList();
            List<List<Rational>> points = Grid.meeting(fact);
            for (List<Rational> point : points) {
                assertTrue(cases.stream().anyMatch(one -> holds(one, sides, point)), () -> fact + " at " + point);
            }
            inhabited += points.isEmpty() ? 0 : 1;
        }
        assertTrue(inhabited > ROUNDS / 2, "only " + inhabited);
    }

    @Test
    void noPointMeetsWhatIsExcluded() {
        int excluded = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Polynomial<Rational> side = Grid.linear(random);
            Fact known = Grid.compared(side, random).and(atom());
            Fact other = Grid.compared(side.plus(Polynomials.constant(random.nextInt(3) - 1)), random);
            if (Grid.space().and(known).excludes(other)) {
                excluded++;
                assertEquals(List.of(), Grid.meeting(known.and(other)), () -> known + " and " + other);
            }
        }
        assertTrue(excluded > ROUNDS / 8, "only " + excluded);
    }

    /** Bounds on variables and on their differences have whole corners, so the grid has them all. Many meet in one corner. */
    @Test
    void theLeastValueIsThatOfTheBestPoint() {
        int empty = 0;
        for (int round = 0; round < ROUNDS; round++) {
            List<Fact> facts = new ArrayList<>();
            for (int i = 0; i < Grid.VARIABLES; i++) {
                Polynomial<Rational> variable = Polynomials.variable(i);
                facts.add(Fact.notNegative(Polynomials.constant(2).minus(variable)));
                facts.add(Fact.notNegative(Polynomials.constant(2).plus(variable)));
                for (int count = 0; count < 2; count++) {
                    facts.add(Fact.notNegative(variable.minus(Polynomials.variable(random.nextInt(Grid.VARIABLES)))
                            .plus(Polynomials.constant(random.nextInt(5) - 1))));
                }
            }
            Collections.shuffle(facts, random);
            Fact all = Fact.all(facts);
            Polynomial<Rational> aim = Grid.linear(random);
            Optional<Rational> best = Grid.meeting(all).stream()
                    .map(point -> Grid.value(aim, point))
                    .min(Rational::compareTo);
            Polyhedron polyhedron = Grid.space().and(all);
            assertEquals(best, polyhedron.least(aim), () -> aim + " in " + all);
            assertEquals(best.isEmpty(), polyhedron.isEmpty(), all::toString);
            empty += best.isEmpty() ? 1 : 0;
        }
        assertTrue(empty > ROUNDS / 10 && empty < ROUNDS * 2 / 3, empty + " are empty");
    }

    @Test
    void aDirectionInWhichItFallsLeavesNoLeastValue() {
        Polynomial<Rational> x = Polynomials.variable(0);
        Polyhedron half = Grid.space().and(Fact.positive(x));
        assertEquals(Optional.of(Rational.ZERO), half.least(x));
        assertEquals(Optional.empty(), half.least(x.negate()));
        assertEquals(Optional.empty(), half.least(x.plus(Polynomials.variable(1))));
        assertFalse(half.isEmpty());
        assertTrue(half.and(Fact.notNegative(x.negate())).isEmpty());
    }
}
