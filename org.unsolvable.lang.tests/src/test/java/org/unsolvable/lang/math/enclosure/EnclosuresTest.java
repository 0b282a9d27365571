package org.unsolvable.lang.math.enclosure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.program.StandardFunction;
import org.unsolvable.lang.program.Transcendental;

class EnclosuresTest {
    private static final Enclosures NUMBERS = new Enclosures(30);

    private static Enclosure of(String function, Enclosure argument) {
        return switch (function) {
            case "SQRT", "LOG", "ABS", "FLOOR", "CEIL" ->
                NUMBERS.apply(StandardFunction.valueOf(function), List.of(argument));
            case "SQUARE" -> NUMBERS.power(argument, 2);
            case "INVERSE" -> NUMBERS.inverse(argument);
            default -> NUMBERS.call(Transcendental.valueOf(function), argument);
        };
    }

    /** The values are those of mpmath. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            SIN, 1, 0.84147098480789650665250232163029899962256306079837
            SIN, 1000000.5, 0.14195469900074400352584942400447061529246542822122
            SIN, 3.14159, 0.000002653589793235348417472629802421145222538699034236
            COS, -7.25, 0.56792417328869486442383634821816129434454422080902
            EXP, -30.5, 0.000000000000056756852326327224618727887238066512771477108512075
            EXP, 200, 7.2259737681257492581774770421893056973568744285273e+86
            LOG, 0.001, -6.9077552789821370520539743640530926228033044658863
            LOG, 1.0001, 0.000099995000333308335333166680951131063482064401071076
            SQRT, 2E-31, 4.4721359549995793928183473374625524708812367192231e-16
            """)
    void aPointHasItsDigits(String function, BigDecimal argument, BigDecimal value) {
        Enclosure found = of(function, Enclosure.at(argument));
        assertTrue(found.contains(Enclosure.at(value)) && found.hasDigits(20), found::toString);
    }

    @Test
    void anIntervalHoldsTheValueOfEachOfItsPoints() {
        Map<String, DoubleUnaryOperator> functions = Map.of(
                "SIN",
                Math::sin,
                "COS",
                Math::cos,
                "EXP",
                Math::exp,
                "LOG",
                Math::log,
                "SQRT",
                Math::sqrt,
                "ABS",
                Math::abs,
                "FLOOR",
                Math::floor,
                "CEIL",
                Math::ceil,
                "SQUARE",
                x -> x * x,
                "INVERSE",
                x -> 1 / x);
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            double low = random.nextInt(-160, 160) / 16.0;
            double high = low + random.nextInt(1, 80) / 16.0;
            functions.forEach((name, function) -> {
                Enclosure found = of(name, Enclosure.between(new BigDecimal(low), new BigDecimal(high)));
                IntStream.rangeClosed(0, 64)
                        .mapToDouble(k -> function.applyAsDouble(low + (high - low) * k / 64))
                        .filter(value -> Double.isFinite(value) && found.bounded())
                        .forEach(value -> assertTrue(
                                found.low().doubleValue() <= value + 2 * Math.ulp(value)
                                        && value - 2 * Math.ulp(value)
                                                <= found.high().doubleValue(),
                                () -> name + " from " + low + " to " + high + " is " + found));
            });
        }
    }

    @Test
    void shortFractionsStayExactAndPolesHaveNoBounds() {
        Enclosure third = NUMBERS.divide(Enclosure.ONE, NUMBERS.of(3));
        assertEquals(
                Optional.of(Rational.ONE),
                NUMBERS.multiply(third, NUMBERS.of(3)).exactly());
        assertFalse(NUMBERS.inverse(third.hull(third.negate())).bounded());
    }
}
