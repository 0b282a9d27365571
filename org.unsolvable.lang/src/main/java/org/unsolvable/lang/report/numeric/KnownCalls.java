package org.unsolvable.lang.report.numeric;

import ch.obermuhlner.math.big.BigComplex;
import java.util.HashMap;
import java.util.Map;
import org.unsolvable.lang.report.formula.NamedFunction;

/** The values of calls so far. Each takes a long series, and the constants of one loop share most of theirs. */
public final class KnownCalls {
    private final Map<Call, BigComplex> values = new HashMap<>();

    private record Call(NamedFunction function, BigComplex argument, ComplexArithmetic arithmetic) {}

    BigComplex value(NamedFunction function, BigComplex argument, ComplexArithmetic arithmetic) {
        return values.computeIfAbsent(
                new Call(function, argument, arithmetic), call -> arithmetic.call(function, argument));
    }
}
