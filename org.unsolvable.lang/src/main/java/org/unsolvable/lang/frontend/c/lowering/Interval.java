package org.unsolvable.lang.frontend.c.lowering;

import java.math.BigInteger;
import java.util.Optional;
import org.unsolvable.lang.frontend.c.tree.CType;
import org.unsolvable.lang.program.Relation;

/** The whole numbers from {@code low} to {@code high}. */
record Interval(BigInteger low, BigInteger high) {
    static Interval of(BigInteger value) {
        return new Interval(value, value);
    }

    static Interval of(CType type) {
        return new Interval(type.least(), type.most());
    }

    boolean isEmpty() {
        return low.compareTo(high) > 0;
    }

    BigInteger size() {
        return high.subtract(low).add(BigInteger.ONE);
    }

    Optional<BigInteger> only() {
        return low.equals(high) ? Optional.of(low) : Optional.empty();
    }

    boolean contains(Interval other) {
        return low.compareTo(other.low) <= 0 && other.high.compareTo(high) <= 0;
    }

    Interval join(Interval other) {
        return new Interval(low.min(other.low), high.max(other.high));
    }

    Interval meet(Interval other) {
        return new Interval(low.max(other.low), high.min(other.high));
    }

    Interval atLeast(BigInteger bound) {
        return new Interval(low.max(bound), high);
    }

    Interval atMost(BigInteger bound) {
        return new Interval(low, high.min(bound));
    }

    Interval negate() {
        return new Interval(high.negate(), low.negate());
    }

    Interval plus(Interval other) {
        return new Interval(low.add(other.low), high.add(other.high));
    }

    Interval minus(Interval other) {
        return plus(other.negate());
    }

    Interval times(Interval other) {
        return of(low.multiply(other.low))
                .join(of(low.multiply(other.high)))
                .join(of(high.multiply(other.low)))
                .join(of(high.multiply(other.high)));
    }

    /** Those of its numbers that stand in the relation to some number of the other; perhaps a few more. */
    Interval where(Relation relation, Interval other) {
        return switch (relation) {
            case EQUAL -> meet(other);
            case NOT_EQUAL ->
                other.equals(of(low))
                        ? atLeast(low.add(BigInteger.ONE))
                        : other.equals(of(high)) ? atMost(high.subtract(BigInteger.ONE)) : this;
            case LESS -> atMost(other.high.subtract(BigInteger.ONE));
            case LESS_OR_EQUAL -> atMost(other.high);
            case GREATER -> atLeast(other.low.add(BigInteger.ONE));
            case GREATER_OR_EQUAL -> atLeast(other.low);
        };
    }

    /** A bound that the later one passes moves on to 1, 0 or the end of {@code all}, so that iterating ends soon. */
    Interval widen(Interval later, Interval all) {
        BigInteger least = later.low.signum() < 0 ? all.low : later.low.min(BigInteger.ONE);
        BigInteger most = later.high.compareTo(BigInteger.ONE) > 0 ? all.high : later.high.max(BigInteger.ZERO);
        return new Interval(later.low.compareTo(low) < 0 ? least : low, later.high.compareTo(high) > 0 ? most : high);
    }
}
