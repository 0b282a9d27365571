package org.unsolvable.lang.math.enclosure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.Transcendental;

class BracketArithmeticTest {
    private final BracketArithmetic brackets = new BracketArithmetic();
    private final Random random = new Random(1);

    /** A bracket, and a number within it. */
    private record Known(Bracket bracket, Rational number) {}

    private static Rational exactly(double value) {
        return Rational.of(new BigDecimal(value));
    }

    private Known next() {
        double centre = random.nextGaussian() * Math.scalb(1.0, random.nextInt(7) * random.nextInt(-60, 30));
        Rational fraction = Rational.of(random.nextLong(-50, 50) << random.nextInt(2) * 30, random.nextInt(1, 12));
        double reach = Math.abs(centre) * random.nextDouble(3);
        return switch (random.nextInt(5)) {
            case 0 -> new Known(Bracket.of(fraction), fraction);
            case 1 -> new Known(Bracket.at(centre), exactly(centre));
            case 2 -> new Known(Bracket.between(centre, centre + reach), exactly(centre));
            case 3 -> new Known(Bracket.between(centre - reach, centre), exactly(centre));
            default -> new Known(Bracket.between(centre, Double.POSITIVE_INFINITY), exactly(centre + reach));
        };
    }

    private static void assertHolds(Bracket bracket, Rational number) {
        assertTrue(
                (Double.isInfinite(bracket.low()) || exactly(bracket.low()).compareTo(number) <= 0)
                        && (Double.isInfinite(bracket.high())
                                || exactly(bracket.high()).compareTo(number) >= 0)
                        && (!bracket.whole() || number.isInteger())
                        && (!bracket.isFraction()
                                || Rational.of(bracket.numerator(), bracket.denominator())
                                        .equals(number)),
                () -> bracket + " lacks " + number);
    }

    @Test
    void eachResultHoldsTheExactOne() {
        Polynomial<Rational> x = Polynomials.variable(0);
        Polynomial<Rational> y = Polynomials.variable(1);
        Polynomial<Rational> mixed = x.times(y).minus(x.times(x).times(y)).plus(x.times(Rational.of(1, 3)));
        for (int i = 0; i < 3000; i++) {
            Known a = next();
            Known b = next();
            assertHolds(a.bracket().plus(b.bracket()), a.number().plus(b.number()));
            assertHolds(a.bracket().times(b.bracket()), a.number().times(b.number()));
            assertHolds(a.bracket().power(5), a.number().pow(5));
            assertHolds(a.bracket().floor(), Rational.of(a.number().floor()));
            assertHolds(a.bracket().max(b.bracket()), a.number().compareTo(b.number()) > 0 ? a.number() : b.number());
            assertHolds(a.bracket().abs().sqrt().power(2), a.number().abs());
            assertHolds(
                    brackets.value(mixed, variable -> (variable == 0 ? a : b).bracket()),
                    Polynomials.value(mixed, variable -> (variable == 0 ? a : b).number()));
            if (!b.number().isZero()) {
                Rational ratio = a.number().over(b.number());
                assertHolds(a.bracket().over(b.bracket()), ratio);
                assertHolds(
                        brackets.remainder(a.bracket(), b.bracket()),
                        a.number().minus(b.number().times(Rational.of(ratio.floor()))));
            }
        }
    }

    @Test
    void callsHoldEveryValueBetweenTheEnds() {
        Map<Transcendental, DoubleUnaryOperator> functions =
                Map.of(Transcendental.SIN, Math::sin, Transcendental.COS, Math::cos, Transcendental.EXP, Math::exp);
        for (int i = 0; i < 3000; i++) {
            double low = random.nextDouble(-20, 20);
            double width = random.nextDouble(4);
            double inside = low + width * random.nextDouble();
            functions.forEach((function, value) -> assertHolds(
                    brackets.call(function, Bracket.between(low, low + width)), exactly(value.applyAsDouble(inside))));
        }
    }

    @Test
    void shortFractionsStayExact() {
        Bracket tenth = brackets.literal(new BigDecimal("0.1"));
        assertEquals(Bracket.ONE, Stream.generate(() -> tenth).limit(10).reduce(Bracket.ZERO, Bracket::plus));
        assertEquals(
                Optional.of(true), tenth.plus(tenth).minus(Bracket.of(1, 5)).stands(Relation.EQUAL));
    }

    @Test
    void aVariableInTwoTermsCountsItsWidthOnce() {
        Polynomial<Rational> x = Polynomials.variable(0);
        assertTrue(brackets.value(x.minus(x.times(x)), any -> Bracket.between(0.49, 0.51))
                        .width()
                < 1e-3);
    }
}
