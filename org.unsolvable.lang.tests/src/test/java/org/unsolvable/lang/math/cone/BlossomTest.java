package org.unsolvable.lang.math.cone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.budget.Budget;

/** What blossoms show of a polynomial is true at each point. */
class BlossomTest {
    private static final int ROUNDS = 300 * Integer.getInteger("unsolvable.scale", 1);

    private final Random random = new Random(1);

    /** A product of some sides, which is not negative where they are not, and often something that spoils it. */
    private Polynomial<Rational> nearlyPositive(List<Polynomial<Rational>> sides) {
        return Stream.generate(() -> sides.get(random.nextInt(sides.size())))
                .limit(2 + random.nextInt(2))
                .reduce(Polynomials.ONE, Polynomial::times)
                .plus(
                        switch (random.nextInt(4)) {
                            case 0 -> Grid.linear(random);
                            case 1 -> Grid.product(random);
                            default -> Polynomials.constant(random.nextInt(3) - 1);
                        });
    }

    private List<Polynomial<Rational>> sides() {
        return Stream.generate(() -> Grid.linear(random))
                .limit(2 + random.nextInt(3))
                .toList();
    }

    private static Fact notNegative(List<Polynomial<Rational>> sides) {
        return Fact.all(sides.stream().map(Fact::notNegative).toList());
    }

    @Test
    void withoutANegativeBlossomThereIsNoNegativeValue() {
        int shown = 0;
        for (int round = 0; round < ROUNDS; round++) {
            List<Polynomial<Rational>> sides = sides();
            Fact domain = notNegative(sides);
            Polynomial<Rational> polynomial = nearlyPositive(sides);
            int degree = Math.max(1, polynomial.degree()) + random.nextInt(2);
            List<List<Polynomial<Rational>>> negative =
                    Blossom.negative(polynomial, degree, Grid.space().and(domain), 3, Budget.unlimited());
            negative.forEach(generators ->
                    assertEquals(-1, Blossom.at(polynomial, generators).signum()));
            if (negative.isEmpty()) {
                shown++;
                assertEquals(
                        List.of(),
                        Grid.meeting(domain.and(Fact.positive(polynomial.negate()))),
                        () -> polynomial + " in " + domain);
            }
        }
        assertTrue(shown > ROUNDS / 4 && shown < ROUNDS * 3 / 4, shown + " are shown");
    }

    @Test
    void atOnePointItHasTheSignOfThePolynomial() {
        for (int round = 0; round < ROUNDS; round++) {
            Polynomial<Rational> polynomial = nearlyPositive(sides());
            List<Rational> point = Grid.POINTS.get(random.nextInt(Grid.POINTS.size()));
            Polynomial<Rational> corner = IntStream.range(0, Grid.VARIABLES)
                    .mapToObj(i -> Polynomials.variable(i).times(point.get(i)))
                    .reduce(Polynomials.ONE, Polynomial::plus)
                    .times(Rational.of(1 + random.nextInt(3)));
            assertEquals(
                    Grid.value(polynomial, point).signum(),
                    Blossom.at(polynomial, Collections.nCopies(3 + random.nextInt(2), corner))
                            .signum(),
                    () -> polynomial + " at " + point);
        }
    }

    /** In turn, the last variable is a plain one, one that cases define as a maximum, and one that only implications speak of. */
    @Test
    void whatAProofRefutesHasNoPoint() {
        Polynomial<Rational> last = Polynomials.variable(2);
        Polynomial<Rational> whole = Polynomials.variable(1);
        int refuted = 0;
        for (int round = 0; round < ROUNDS; round++) {
            int kind = round % 3;
            List<Polynomial<Rational>> sides = sides();
            Fact fork = kind == 1
                    ? Fact.notNegative(whole)
                            .and(Fact.zero(last.minus(whole)))
                            .or(Fact.positive(whole.negate()).and(Fact.zero(last)))
                    : Grid.compared(whole.plus(Polynomials.constant(random.nextInt(3) - 1)), random)
                            .or(Grid.compared(Grid.linear(random).plus(Grid.product(random)), random));
            Fact facts = notNegative(sides)
                    .and(fork)
                    .and(Fact.positive(nearlyPositive(sides).negate()));
            if (new BlossomProof(
                            Grid.WHOLE,
                            symbol -> kind == 1 && symbol == 2,
                            symbol -> kind == 2 && symbol == 2,
                            Budget.unlimited())
                    .refutes(facts)) {
                refuted++;
                assertEquals(List.of(), Grid.meeting(facts), facts::toString);
            }
        }
        assertTrue(refuted > ROUNDS / 4, "only " + refuted);
    }
}
