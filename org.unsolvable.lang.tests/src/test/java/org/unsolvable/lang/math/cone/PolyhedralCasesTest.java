package org.unsolvable.lang.math.cone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;

/** Nothing is refuted that a point meets, whatever the parameter is, and what is plain on a polyhedron is. */
class PolyhedralCasesTest {
    private static final Polynomial<Rational> X = Polynomials.variable(0);
    private static final Polynomial<Rational> Y = Polynomials.variable(1);

    /** A parameter, and one over it. */
    private static final Polynomial<Rational> P = Polynomials.variable(2);

    private static final Polynomial<Rational> INVERSE = Polynomials.variable(3);

    /** Only y is whole. */
    private static boolean refutes(Fact known, Fact failure) {
        return new PolyhedralCases(symbol -> symbol < 2, symbol -> symbol == 1, Map.of(3, P), Budget.unlimited())
                .refutes(known, failure);
    }

    private static Polynomial<Rational> linear(Random random) {
        return Stream.of(X, Y, Polynomials.ONE)
                .map(part -> part.times(
                        random.nextInt(6) == 0
                                ? random.nextInt(4) == 0 ? INVERSE : P
                                : Polynomials.constant(random.nextInt(5) - 2)))
                .reduce(Polynomials.ZERO, Polynomial::plus);
    }

    private static Fact compared(Polynomial<Rational> side, Random random) {
        return Fact.compare(side, Relation.values()[random.nextInt(Relation.values().length)]);
    }

    @Test
    void whatIsRefutedHasNoPoint() {
        Random random = new Random(1);
        int refuted = 0;
        for (int round = 0; round < 1500; round++) {
            Polynomial<Rational> first = linear(random);
            Polynomial<Rational> second = linear(random);
            Fact known = Fact.all(List.of(
                    compared(first, random),
                    compared(second, random),
                    compared(P.plus(Polynomials.constant(random.nextInt(3) - 1)), random),
                    compared(linear(random), random).or(compared(random.nextBoolean() ? P : linear(random), random))));
            Fact failure = compared(
                    first.times(random.nextBoolean() ? second : first)
                            .plus(random.nextBoolean() ? Polynomials.ZERO : linear(random)),
                    random);
            if (refutes(known, failure)) {
                refuted++;
                Fact all = known.and(failure);
                for (int point = 0; point < 9 * 7 * 7; point++) {
                    Rational parameter = Rational.of(point / 63 - 3, 2);
                    List<Rational> values = List.of(
                            Rational.of(point % 9 - 4, 2),
                            Rational.of(point / 9 % 7 - 3),
                            parameter,
                            parameter.isZero() ? Rational.of(5) : parameter.inverse());
                    assertFalse(all.holds(side -> Polynomials.value(side, values::get)), () -> all + " at " + values);
                }
            }
        }
        assertTrue(refuted > 300, "only " + refuted);
    }

    @Test
    void aSquareThatTouchesZeroNeedsACutThere() {
        Polynomial<Rational> gap = X.plus(Y).minus(INVERSE);
        Fact negative = Fact.positive(gap.times(gap).negate());
        Fact known = Fact.positive(P);
        assertFalse(refutes(known, negative));
        assertTrue(refutes(known.and(Fact.positive(gap).or(Fact.positive(gap).negate())), negative));
    }

    @Test
    void onlyAWholeSymbolSkipsAGap() {
        for (Polynomial<Rational> value : List.of(X, Y)) {
            Fact cases = Fact.positive(value).or(Fact.positive(value).negate());
            assertEquals(value.equals(Y), refutes(cases, Fact.positive(value.minus(value.times(value)))));
        }
    }
}
