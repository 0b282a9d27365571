package org.unsolvable.lang.math.enclosure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.program.Relation;

/**
 * A real number that is known to lie between two decimals, both included.
 *
 * @param bounded false if it may be any number; the decimals then mean nothing
 * @param exact the number itself, while it is rational and short
 */
public record Enclosure(
        BigDecimal low,
        BigDecimal high,
        boolean bounded,
        @Nullable Rational exact) {
    public static final Enclosure ANY = new Enclosure(BigDecimal.ZERO, BigDecimal.ZERO, false, null);
    public static final Enclosure ZERO = new Enclosure(BigDecimal.ZERO, BigDecimal.ZERO, true, Rational.ZERO);
    public static final Enclosure ONE = new Enclosure(BigDecimal.ONE, BigDecimal.ONE, true, Rational.ONE);

    private static final BigDecimal TINY = new BigDecimal("1e-30");
    private static final MathContext ROUGHLY_UP = new MathContext(8, RoundingMode.CEILING);

    public static Enclosure between(BigDecimal low, BigDecimal high) {
        return new Enclosure(low, high, true, null);
    }

    public static Enclosure at(BigDecimal point) {
        return between(point, point);
    }

    public Optional<Rational> exactly() {
        return Optional.ofNullable(exact);
    }

    /** Of a bounded number that is not negative: itself, or two fractions around it. A tiny one would have millions of digits. */
    public List<Rational> shortEnds() {
        if (exact != null) {
            return List.of(exact);
        }
        return List.of(Rational.of(low.compareTo(TINY) < 0 ? BigDecimal.ZERO : low), Rational.of(high.max(TINY)));
    }

    /** Whether it is known to be this very number. */
    public boolean is(Rational number) {
        return number.equals(exact);
    }

    public boolean isPoint() {
        return exact != null || bounded && low.compareTo(high) == 0;
    }

    /** Whether all its numbers stand in the relation to zero, or none does. Empty if some do. */
    public Optional<Boolean> stands(Relation relation) {
        int least = exact != null ? exact.signum() : bounded ? low.signum() : -1;
        int most = exact != null ? exact.signum() : bounded ? high.signum() : 1;
        boolean first = relation.holds(least);
        return Optional.of(first)
                .filter(any -> IntStream.rangeClosed(least, most).allMatch(sign -> relation.holds(sign) == first));
    }

    public boolean surely(Relation relation) {
        return stands(relation).orElse(false);
    }

    public Enclosure negate() {
        return new Enclosure(high.negate(), low.negate(), bounded, exact == null ? null : exact.negate());
    }

    public Enclosure hull(Enclosure other) {
        if (exact != null && exact.equals(other.exact)) {
            return this;
        }
        return bounded && other.bounded ? between(low.min(other.low), high.max(other.high)) : ANY;
    }

    /** Of two enclosures of the same number. */
    public Enclosure meet(Enclosure other) {
        if (exact != null || !other.bounded) {
            return this;
        }
        return other.exact != null || !bounded ? other : between(low.max(other.low), high.min(other.high));
    }

    public boolean contains(Enclosure other) {
        return !bounded || other.bounded && low.compareTo(other.low) <= 0 && other.high.compareTo(high) <= 0;
    }

    public boolean overlaps(Enclosure other) {
        if (exact != null && other.exact != null) {
            return exact.equals(other.exact);
        }
        return !bounded || !other.bounded || low.compareTo(other.high) <= 0 && other.low.compareTo(high) <= 0;
    }

    /** No less than the true one. It must be bounded. */
    public BigDecimal width() {
        return isPoint() ? BigDecimal.ZERO : high.subtract(low, ROUGHLY_UP);
    }

    /** The greatest size of its numbers. It must be bounded. */
    public BigDecimal size() {
        return low.abs().max(high.abs());
    }

    /** Whether it pins its number down to so many digits, or to as many places beyond the twentieth. */
    public boolean hasDigits(int digits) {
        return bounded
                && width().scaleByPowerOfTen(digits).compareTo(size().max(BigDecimal.ONE.scaleByPowerOfTen(-20))) <= 0;
    }

    /** For guesses only. NaN if it is not bounded. */
    public double approximate() {
        return bounded ? low.add(high, MathContext.DECIMAL64).doubleValue() / 2 : Double.NaN;
    }
}
