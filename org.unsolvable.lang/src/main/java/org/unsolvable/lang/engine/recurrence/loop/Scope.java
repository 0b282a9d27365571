package org.unsolvable.lang.engine.recurrence.loop;

import org.unsolvable.lang.ir.symbols.ScalarSymbols;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Transcendental;

/** What the operations that give no polynomial mean at one place. */
interface Scope {
    ScalarSymbols symbols();

    Polynomial<Scalar> call(Transcendental function, Polynomial<Scalar> argument, Span span);

    /** One over a value that changes. */
    Polynomial<Scalar> reciprocal(Polynomial<Scalar> divisor, Span span);

    /** A constant to a power that changes. {@code otherwise} is the same, in case that is no counter. */
    Polynomial<Scalar> power(CounterPowers.Power power, Inputs.Operation otherwise);

    /** Any other operation on values that change. */
    Polynomial<Scalar> operation(Inputs.Operation operation);

    /** Hears of a constant that has a value only if its operands have what they need. */
    default void partialConstant() {}
}
