package org.unsolvable.lang.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.budget.Stopped;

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
    void noExponentOverflowsInSilence() {
        assertThrows(Stopped.class, () -> Monomial.of(0, 600_000).times(Monomial.of(0, 600_000)));
    }
}
