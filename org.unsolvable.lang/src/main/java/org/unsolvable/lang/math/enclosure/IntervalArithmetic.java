package org.unsolvable.lang.math.enclosure;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.StandardFunction;
import org.unsolvable.lang.program.Transcendental;

/** Arithmetic on values that enclose a number. An answer is empty where the numbers within disagree. */
public interface IntervalArithmetic<V> {
    /** It may be any number. */
    V any();

    V of(Rational number);

    default V literal(BigDecimal number) {
        return of(Rational.of(number));
    }

    V pi();

    V add(V a, V b);

    V negate(V a);

    V multiply(V a, V b);

    V inverse(V a);

    V power(V base, V exponent);

    /** Rounded down. */
    V quotient(V dividend, V divisor);

    /** What that leaves, which lies between zero and the divisor. */
    V remainder(V dividend, V divisor);

    V call(Transcendental function, V a);

    V apply(StandardFunction function, List<V> arguments);

    V value(Polynomial<Rational> polynomial, IntFunction<V> variables);

    /** Whether it stands in the relation to zero. */
    Optional<Boolean> stands(V a, Relation relation);

    Optional<Boolean> isWhole(V a);

    /** Present if it is exactly a whole number that can be an exponent. */
    OptionalInt smallWhole(V a);
}
