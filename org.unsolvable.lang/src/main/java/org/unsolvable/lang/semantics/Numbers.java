package org.unsolvable.lang.semantics;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.StandardFunction;
import org.unsolvable.lang.program.Transcendental;

/** The numbers that an {@link Interpreter} computes with. Operands have what their operation needs, as far as that could be told. */
public interface Numbers<V> {
    V value(Polynomial<Rational> polynomial, IntFunction<V> symbols);

    /** Whether a comparison or a congruence holds where its polynomial has this value. Empty if that can't be told. */
    Optional<Boolean> holds(Fact atom, V value);

    /** The quotient, rounded down, and the remainder. */
    record Division<V>(V quotient, V remainder) {}

    /** Empty if the run can't go on. */
    Optional<Division<V>> divide(V dividend, V divisor);

    V inverse(V operand);

    V call(Transcendental function, V argument);

    V apply(StandardFunction function, List<V> arguments);

    V power(V base, V exponent);

    V pi();
}
