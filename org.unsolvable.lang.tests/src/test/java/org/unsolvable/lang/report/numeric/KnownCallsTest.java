package org.unsolvable.lang.report.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import ch.obermuhlner.math.big.BigComplex;
import java.math.MathContext;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.report.formula.NamedFunction;

class KnownCallsTest {
    private final KnownCalls calls = new KnownCalls();

    private BigComplex value(NamedFunction function, int argument, int digits) {
        return calls.value(function, BigComplex.valueOf(argument), new ComplexArithmetic(new MathContext(digits)));
    }

    @Test
    void aCallIsComputedOnce() {
        assertSame(value(NamedFunction.ERF, 1, 30), value(NamedFunction.ERF, 1, 30));
    }

    /** A zero is told by two precisions that disagree, so one must never stand in for the other. */
    @Test
    void eachFunctionArgumentAndPrecisionHasItsOwnValue() {
        assertEquals("2.718", value(NamedFunction.EXP, 1, 4).re.toPlainString());
        assertEquals("2.7182818", value(NamedFunction.EXP, 1, 8).re.toPlainString());
        assertEquals("7.389", value(NamedFunction.EXP, 2, 4).re.toPlainString());
        assertEquals("0.8415", value(NamedFunction.SIN, 1, 4).re.toPlainString());
    }
}
