package org.unsolvable.lang.math.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RationalTest {
    @Test
    void fractionsAtTheEdgeOfAWordAreInLowestTerms() {
        List<BigInteger> numbers = IntStream.of(1, 31, 61, 62, 63, 64)
                .mapToObj(BigInteger.ONE::shiftLeft)
                .flatMap(power -> Stream.of(power, power.subtract(BigInteger.ONE), power.add(BigInteger.TWO)))
                .flatMap(number -> Stream.of(number, number.negate()))
                .toList();
        for (BigInteger above : numbers) {
            for (BigInteger below : numbers) {
                BigInteger common = above.gcd(below).multiply(BigInteger.valueOf(below.signum()));
                Rational fraction = Rational.of(above, below);
                assertEquals(
                        List.of(above.divide(common), below.divide(common)),
                        List.of(fraction.numerator(), fraction.denominator()));
            }
        }
    }
}
