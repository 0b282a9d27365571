package org.unsolvable.lang.math.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.program.budget.Budget;

/** The bounds are the nearest twelfths on each side. */
class LogarithmBoundsTest {
    private static final List<Rational> BASES =
            List.of(Rational.of(2), Rational.of(10), Rational.of(3, 2), Rational.of(9, 8));

    /** Far less than any of these logarithms is away from a twelfth that it does not hit. */
    private static final double ROUNDING = 1e-9;

    private static double logarithm(Rational value) {
        return Math.log(value.numerator().doubleValue() / value.denominator().doubleValue());
    }

    @Test
    void theyAgreeWithFloatingPoint() {
        for (Rational base : BASES) {
            for (int i = 0; i < 32 * 9; i++) {
                Rational value = Rational.of(1 + i / 9, 1 + i % 9);
                double twelfths = 12 * logarithm(value) / logarithm(base);
                assertEquals(
                        List.of(
                                Rational.of((long) Math.floor(twelfths + ROUNDING), 12),
                                Rational.of((long) Math.ceil(twelfths - ROUNDING), 12)),
                        bounds(value, base),
                        () -> value + " to the base " + base);
            }
        }
    }

    @Test
    void theyTellAPowerFromItsNeighbour() {
        Rational base = Rational.of(3);
        Rational power = base.pow(50);
        assertEquals(List.of(Rational.of(50), Rational.of(50)), bounds(power, base));
        assertEquals(List.of(Rational.of(50), Rational.of(601, 12)), bounds(power.plus(Rational.ONE), base));
        assertEquals(List.of(Rational.of(599, 12), Rational.of(50)), bounds(power.minus(Rational.ONE), base));
    }

    private static List<Rational> bounds(Rational value, Rational base) {
        return List.of(
                LogarithmBounds.below(value, base, Budget.unlimited()),
                LogarithmBounds.above(value, base, Budget.unlimited()));
    }
}
