package org.unsolvable.lang.math.enclosure;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The values of a function on a box, with its slopes: the difference of two values is that of their places, weighted by
 * some numbers within the slopes.
 *
 * @param slopes by the coordinates of the box; a missing one is zero
 */
public record Jet(Enclosure value, List<Enclosure> slopes, Smoothness smoothness) {
    public static final Jet ANY = unknown(Enclosure.ANY);

    /** From the best to the worst. */
    public enum Smoothness {
        ANALYTIC,
        /** It may have kinks. */
        LIPSCHITZ,
        /** It may jump, or depend on more than the box. The slopes mean nothing. */
        UNKNOWN
    }

    /** A number that is the same all over the box. */
    public static Jet constant(Enclosure value) {
        return value.bounded() ? new Jet(value, List.of(), Smoothness.ANALYTIC) : ANY;
    }

    public static Jet unknown(Enclosure value) {
        return new Jet(value, List.of(), Smoothness.UNKNOWN);
    }

    /** One coordinate of the box. */
    public static Jet coordinate(Enclosure value, int index) {
        return new Jet(
                value,
                IntStream.rangeClosed(0, index)
                        .mapToObj(i -> i == index ? Enclosure.ONE : Enclosure.ZERO)
                        .toList(),
                Smoothness.ANALYTIC);
    }

    public boolean hasSlopes() {
        return smoothness != Smoothness.UNKNOWN;
    }

    public Enclosure slope(int index) {
        return index < slopes.size() ? slopes.get(index) : Enclosure.ZERO;
    }

    public Jet negate() {
        return new Jet(value.negate(), slopes.stream().map(Enclosure::negate).toList(), smoothness);
    }

    /** One of the two, by a test that is not decided. Two equal jets need not be the same function. */
    public Jet or(Jet other) {
        return this == other ? this : unknown(value.hull(other.value));
    }
}
