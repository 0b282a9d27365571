package org.unsolvable.lang.frontend.c.lowering;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.unsolvable.lang.frontend.c.tree.CType;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.interval.Interval;
import org.unsolvable.lang.program.Relation;

/**
 * Intervals in terms of C's types. One that lies within a bounded type has both bounds. A product that is not wrapped yet may
 * lack them, since an {@link Interval} drops a bound that is very long.
 */
final class Ranges {
    static final Interval ALL = Interval.ANY.with(true, false);
    static final Interval NOT_NEGATIVE = ALL.atLeast(Rational.ZERO, false);

    private Ranges() {}

    static Interval of(BigInteger value) {
        return Interval.of(Rational.of(value));
    }

    /** Of a range that lies within some bounded type. */
    static BigInteger least(Interval range) {
        return range.low().orElseThrow().floor();
    }

    /** Of a range that lies within some bounded type. */
    static BigInteger most(Interval range) {
        return range.high().orElseThrow().floor();
    }

    /** Whether even its bound nearest to zero was too long to keep. The interval then ends at zero, and excludes it. */
    static boolean isBeyondEveryType(Interval range) {
        return range.nonZero()
                && Stream.of(range.low(), range.high())
                        .flatMap(Optional::stream)
                        .anyMatch(Rational::isZero);
    }

    /** Rounded down, for positive divisors. */
    static Interval quotients(Interval dividends, Interval divisors) {
        Interval exact = dividends.times(divisors.inverse());
        UnaryOperator<Rational> down = bound -> Rational.of(bound.floor());
        return new Interval(exact.low().map(down), exact.high().map(down), true, false);
    }

    /** For positive divisors. */
    static Interval remainders(Interval dividends, Interval divisors) {
        Interval below = NOT_NEGATIVE.where(Relation.LESS, divisors).orElseThrow();
        return dividends.isNotNegative()
                ? below.where(Relation.LESS_OR_EQUAL, dividends).orElseThrow()
                : below;
    }

    /** How many values the type has. */
    static BigInteger size(CType type) {
        return type.most().subtract(type.least()).add(BigInteger.ONE);
    }

    /** Whether wrapping the numbers of the range gives every value of the type. */
    static boolean wrapsOnto(Interval range, CType type) {
        return range.width()
                .map(width -> width.floor().add(BigInteger.ONE).compareTo(size(type)) >= 0)
                .orElse(true);
    }
}
