package org.unsolvable.lang.math.lattice;

import static org.junit.jupiter.api.Assertions.assertTrue;

import ch.obermuhlner.math.big.BigComplex;
import ch.obermuhlner.math.big.BigComplexMath;
import java.math.BigDecimal;
import java.math.MathContext;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogarithmsTest {
    private static final int DIGITS = 200;

    @ParameterizedTest
    @CsvSource({
        "0.6, 0.8",
        "-0.6, 0.8",
        "-3, -4",
        "1, 0",
        "-2, 0",
        "0, 5",
        "0, -0.25",
        "-1, 1e-150",
        "-1, -1e-150",
        "1, 1e-150",
        "3e400, 1e400",
        "1e-400, -2e-400"
    })
    void theExponentialUndoesIt(BigDecimal re, BigDecimal im) {
        MathContext finer = new MathContext(DIGITS + 20);
        BigComplex number = BigComplex.valueOf(re, im);
        BigComplex logarithm = Logarithms.of(number, new MathContext(DIGITS));
        BigComplex error =
                BigComplexMath.exp(logarithm, finer).divide(number, finer).subtract(BigComplex.ONE);
        assertTrue(error.re.abs().max(error.im.abs()).compareTo(BigDecimal.ONE.movePointLeft(DIGITS)) < 0, "" + error);
        assertTrue(Math.abs(logarithm.im.doubleValue()) <= Math.PI);
    }
}
