package org.unsolvable.lang.math.interval;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.RationalValues;
import org.unsolvable.lang.program.StandardFunction;

/** What the language's functions make of intervals. The arguments have what the function needs. */
public final class FunctionRanges {
    private FunctionRanges() {}

    public static Interval of(StandardFunction function, List<Interval> arguments) {
        List<Rational> exact = arguments.stream()
                .flatMap(argument -> argument.exactly().stream())
                .toList();
        return Optional.of(exact)
                .filter(all -> all.size() == arguments.size())
                .flatMap(all -> RationalValues.of(function, all))
                .map(Interval::of)
                .orElseGet(() -> range(function, arguments));
    }

    private static Interval range(StandardFunction function, List<Interval> arguments) {
        Interval first = arguments.get(0);
        return switch (function) {
            case MAX -> maximum(first, arguments.get(1));
            case MIN -> maximum(first.negate(), arguments.get(1).negate()).negate();
            case ABS -> maximum(first, first.negate()).atLeast(Rational.ZERO, false);
            case FLOOR -> floor(first);
            case CEIL -> floor(first.negate()).negate();
            case SQRT ->
                first.join(Interval.of(Rational.ONE))
                        .with(false, first.nonZero())
                        .atLeast(Rational.ZERO, false);
            case LOG ->
                first.minus(Interval.of(Rational.ONE)).isNotNegative()
                        ? Interval.ANY.atLeast(Rational.ZERO, false)
                        : Interval.ANY;
            case GCD -> Interval.ANY.with(true, false).atLeast(Rational.ZERO, false);
        };
    }

    private static Interval maximum(Interval a, Interval b) {
        Interval either = a.join(b);
        return Stream.concat(a.low().stream(), b.low().stream())
                .max(Comparator.naturalOrder())
                .map(low -> either.atLeast(low, false))
                .orElse(either);
    }

    private static Interval floor(Interval value) {
        return new Interval(
                value.low().map(low -> Rational.of(low.floor())),
                value.high().map(high -> Rational.of(high.floor())),
                true,
                false);
    }
}
