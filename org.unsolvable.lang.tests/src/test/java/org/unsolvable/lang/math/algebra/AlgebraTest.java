package org.unsolvable.lang.math.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import edu.jas.poly.GenPolynomial;
import java.io.IOException;
import java.math.BigInteger;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.program.budget.Stopped;

class AlgebraTest {
    private static final Scalar A = Scalar.symbol(0);
    private static final Scalar B = Scalar.symbol(1);

    @Test
    void lehmerAgreesWithBigInteger() {
        Random random = new Random(1);
        for (int i = 0; i < 3000; i++) {
            BigInteger common = new BigInteger(random.nextInt(200), random);
            BigInteger x = new BigInteger(random.nextInt(600), random).multiply(common);
            BigInteger y =
                    new BigInteger(random.nextInt(600), random).multiply(common).negate();
            assertEquals(x.gcd(y), Lehmer.gcd(x, y));
        }
    }

    @Test
    void fractionsCancelAFactorThatNeitherSideIs() {
        Scalar common = A.times(A).plus(B).plus(Scalar.ONE);
        Scalar top = A.times(B).plus(Scalar.ONE);
        Scalar bottom = A.minus(B.times(B));
        assertEquals(top.over(bottom), top.times(common).over(bottom.times(common)));
        assertEquals(Scalar.ONE, A.over(A.plus(B)).plus(B.over(A.plus(B))));
    }

    private static Polynomial<Rational> randomPolynomial(Random random) {
        PolynomialSum<Rational> sum =
                new PolynomialSum<Rational>().add(Monomial.of(random.nextInt(3), 3), Rational.ONE);
        for (int term = 0; term < 3; term++) {
            Monomial monomial = IntStream.range(0, 3)
                    .mapToObj(v -> Monomial.of(v, random.nextInt(2)))
                    .reduce(Monomial.ONE, Monomial::times);
            sum.add(monomial, Rational.of(random.nextInt(5) - 2));
        }
        return sum.total();
    }

    @Test
    void aPlantedCommonFactorIsAlwaysFound() {
        Random random = new Random(2);
        for (int i = 0; i < 1500; i++) {
            Polynomial<Rational> common = randomPolynomial(random);
            Polynomial<Rational> first = randomPolynomial(random);
            Polynomial<Rational> second = randomPolynomial(random);
            assertEquals(
                    common.times(Gcd.of(first, second)).monic(), Gcd.of(common.times(first), common.times(second)));
        }
    }

    @Test
    void theFactorsOfAProductAreThoseOfItsParts() {
        Random random = new Random(3);
        for (int i = 0; i < 100; i++) {
            Polynomial<Rational> first = randomPolynomial(random);
            Polynomial<Rational> second = randomPolynomial(random);
            Map<Polynomial<Rational>, Integer> both = new HashMap<>(Factors.of(first));
            Factors.of(second).forEach((factor, times) -> both.merge(factor, times, Integer::sum));
            assertEquals(both, Factors.of(first.times(second)));
        }
    }

    @Test
    void theDigitsOfOneFactoringGiveTheFactorsInSeveralVariables() {
        Scalar first = A.times(B).minus(B.times(B).times(Scalar.of(2))).minus(Scalar.ONE);
        Scalar second = A.times(A).minus(B.times(B).times(Scalar.of(2))).plus(Scalar.ONE);
        assertEquals(
                Map.of(first.numerator(), 1, second.numerator(), 1),
                Factors.roughly(first.times(second).numerator()));
        assertEquals(Map.of(second.numerator(), 1), Factors.roughly(second.numerator()));
    }

    @Test
    void factorsWithParametersRootsOfUnityAndRepeats() {
        Univariate linear = Univariate.withRoot(A.over(B));
        Univariate quadratic = Univariate.power(2).minus(Univariate.of(A));
        Univariate fifth = new Cyclotomic().of(5);
        assertEquals(
                Map.of(linear, 2, quadratic, 1, fifth, 1),
                Factors.of(linear.times(linear).times(quadratic).times(fifth)));
    }

    @Test
    void tracesAndInversesInANumberField() {
        Algebraic root =
                Algebraic.rootOf(Univariate.power(3).minus(Univariate.power(1)).minus(Univariate.ONE));
        assertEquals(Scalar.of(17), root.pow(10).trace());
        assertTrue(root.pow(7).times(root.pow(7).inverse()).isOne());
    }

    @Test
    void anInterruptWhileJasLoadsDoesNotBreakItForGood() throws IOException, ClassNotFoundException {
        URL[] jars = Stream.of(Factors.class, GenPolynomial.class, LogManager.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (URLClassLoader fresh = new URLClassLoader(jars, ClassLoader.getPlatformClassLoader())) {
            Thread.currentThread().interrupt();
            try {
                assertEquals(
                        fresh, Class.forName(Jas.class.getName(), true, fresh).getClassLoader());
            } finally {
                assertTrue(Thread.interrupted());
            }
        }
    }

    @Test
    void noExponentOverflowsInSilence() {
        assertThrows(Stopped.class, () -> Monomial.of(0, 600_000).times(Monomial.of(0, 600_000)));
    }
}
