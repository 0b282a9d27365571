package org.unsolvable.lang.math.enclosure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.hipparchus.util.ArithmeticUtils;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.program.Relation;

/**
 * A number that lies between two doubles, both included; an end may be infinite. It is an {@link Enclosure} for work that takes
 * millions of operations. A short fraction is kept exactly, so that 0.3 + 0.7 is 1.
 *
 * @param whole whether the number is known to be whole
 * @param denominator 0 unless the fraction is the number
 */
public record Bracket(double low, double high, boolean whole, long numerator, long denominator) {
    public static final Bracket ANY = between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Bracket ZERO = of(0, 1);
    public static final Bracket ONE = of(1, 1);
    public static final Bracket UNIT = between(0, 1);

    /** Below it, a sum of two products fits in a long. */
    private static final long SHORT = 1L << 31;

    private static final int DIGITS = 53;

    /** The denominator is positive. */
    public static Bracket of(long numerator, long denominator) {
        if (denominator == 1 && Math.abs(numerator) < SHORT) {
            return new Bracket(numerator, numerator, true, numerator, 1);
        }
        long common = denominator == 1 ? 1 : ArithmeticUtils.gcd(numerator, denominator);
        long above = common == 1 ? numerator : numerator / common;
        long below = common == 1 ? denominator : denominator / common;
        double near = (double) above / below;
        if (Math.abs(above) >= SHORT || below >= SHORT) {
            double error = below == 1 && Math.abs(above) < 1L << DIGITS ? 0 : 4 * Math.ulp(near);
            return new Bracket(near - error, near + error, below == 1, 0, 0);
        }
        return Long.bitCount(below) == 1
                ? new Bracket(near, near, below == 1, above, below)
                : new Bracket(Math.nextDown(near), Math.nextUp(near), false, above, below);
    }

    public static Bracket of(Rational number) {
        if (number.numerator().bitLength() < Long.SIZE - 2
                && number.denominator().bitLength() < Long.SIZE - 2) {
            return of(number.numerator().longValue(), number.denominator().longValue());
        }
        return around(new BigDecimal(number.numerator())
                .divide(new BigDecimal(number.denominator()), MathContext.DECIMAL128)
                .doubleValue());
    }

    public static Bracket at(double point) {
        return between(point, point);
    }

    /** For the result of a function that errs by at most one unit in the last place. */
    static Bracket around(double near) {
        return between(Math.nextDown(Math.nextDown(near)), Math.nextUp(Math.nextUp(near)));
    }

    public static Bracket between(double low, double high) {
        return between(low, high, false);
    }

    /** An end that is not a number is taken as infinite. */
    public static Bracket between(double low, double high, boolean whole) {
        // Adding zero turns −0 into 0, so that equal brackets are equal records.
        double least = (Double.isNaN(low) ? Double.NEGATIVE_INFINITY : Math.min(low, Double.MAX_VALUE)) + 0.0;
        double most = (Double.isNaN(high) ? Double.POSITIVE_INFINITY : Math.max(high, -Double.MAX_VALUE)) + 0.0;
        boolean wholePoint = least == most && least == Math.rint(least);
        return wholePoint && Math.abs(least) < SHORT
                ? of((long) least, 1)
                : new Bracket(least, most, whole || wholePoint, 0, 0);
    }

    public boolean isFraction() {
        return denominator != 0;
    }

    /** Whether the number itself is known. */
    public boolean isPoint() {
        return isFraction() || low == high;
    }

    public boolean isBounded() {
        return Double.isFinite(low) && Double.isFinite(high);
    }

    public double width() {
        return high - low;
    }

    public double middle() {
        return low / 2 + high / 2;
    }

    public double magnitude() {
        return Math.max(Math.abs(low), Math.abs(high));
    }

    public Bracket negate() {
        return new Bracket(0.0 - high, 0.0 - low, whole, -numerator, denominator);
    }

    public Bracket plus(Bracket other) {
        return isFraction() && other.isFraction()
                ? of(numerator * other.denominator + other.numerator * denominator, denominator * other.denominator)
                : between(-sumAbove(-low, -other.low), sumAbove(high, other.high), whole && other.whole);
    }

    public Bracket minus(Bracket other) {
        return plus(other.negate());
    }

    /** By Knuth's exact error of a sum. */
    private static double sumAbove(double a, double b) {
        double sum = a + b;
        double ofB = sum - a;
        return (a - (sum - ofB)) + (b - ofB) <= 0 ? sum : Math.nextUp(sum);
    }

    public Bracket times(Bracket other) {
        if (isFraction() && other.isFraction()) {
            return of(numerator * other.numerator, denominator * other.denominator);
        }
        return between(-highestProduct(-high, -low, other), highestProduct(low, high, other), whole && other.whole);
    }

    private static double highestProduct(double from, double to, Bracket other) {
        return Math.max(
                productAbove(other.high >= 0 ? to : from, other.high),
                productAbove(other.low >= 0 ? to : from, other.low));
    }

    /** An infinite end is never reached, so zero times it is zero. */
    private static double productAbove(double a, double b) {
        if (a == 0 || b == 0) {
            return 0;
        }
        double product = a * b;
        boolean exact = digits(a) + digits(b) <= DIGITS || Math.abs(a) == 1 || Math.abs(b) == 1;
        if (exact && Double.isFinite(product) && Math.abs(product) > Double.MIN_NORMAL) {
            return product;
        }
        return product == 0 && a > 0 != b > 0 ? 0 : Math.nextUp(product);
    }

    private static int digits(double value) {
        return DIGITS - Long.numberOfTrailingZeros(Double.doubleToRawLongBits(value) | 1L << DIGITS - 1);
    }

    /** Of its numbers other than zero. */
    public Bracket inverse() {
        if (isFraction() && numerator != 0) {
            return of(Long.signum(numerator) * denominator, Math.abs(numerator));
        } else if (low >= 0 && high > 0) {
            return between(Math.max(0, Math.nextDown(1 / high)), Math.nextUp(1 / low));
        }
        return high <= 0 && low < 0 ? negate().inverse().negate() : ANY;
    }

    public Bracket over(Bracket divisor) {
        return times(divisor.inverse());
    }

    public Bracket power(int exponent) {
        if (exponent <= 1) {
            return exponent == 1 ? this : exponent == 0 ? ONE : power(-exponent).inverse();
        }
        Bracket half = power(exponent / 2).abs();
        return exponent % 2 == 0 ? half.times(half) : half.times(half).times(this);
    }

    public Bracket abs() {
        return low >= 0 ? this : high <= 0 ? negate() : between(0, magnitude(), whole);
    }

    public Bracket max(Bracket other) {
        Bracket lead = minus(other);
        if (lead.low >= 0 || lead.high <= 0) {
            return lead.low >= 0 ? this : other;
        }
        return between(Math.max(low, other.low), Math.max(high, other.high), whole && other.whole);
    }

    public Bracket floor() {
        return isFraction()
                ? of(Math.floorDiv(numerator, denominator), 1)
                : between(Math.floor(low), Math.floor(high), true);
    }

    /** Of its numbers that are not negative. */
    public Bracket sqrt() {
        Bracket guess = of(Math.round(Math.sqrt(numerator)), Math.max(1, Math.round(Math.sqrt(denominator))));
        return guess.times(guess).equals(this)
                ? guess
                : between(
                        Math.max(0, Math.nextDown(Math.sqrt(Math.max(0, low)))),
                        Math.nextUp(Math.sqrt(Math.max(0, high))));
    }

    public Bracket exp() {
        return equals(ZERO)
                ? ONE
                : between(Math.max(0, around(StrictMath.exp(low)).low), around(StrictMath.exp(high)).high);
    }

    public Bracket hull(Bracket other) {
        return equals(other)
                ? this
                : between(Math.min(low, other.low), Math.max(high, other.high), whole && other.whole);
    }

    /** Of two brackets of the same number. */
    public Bracket meet(Bracket other) {
        if (isFraction() || other.isFraction()) {
            return isFraction() ? this : other;
        }
        return between(Math.max(low, other.low), Math.min(high, other.high), whole || other.whole);
    }

    public boolean overlaps(Bracket other) {
        return low <= other.high && other.low <= high;
    }

    /** Whether all its numbers stand in the relation to zero, or none does. Empty if some do. */
    public Optional<Boolean> stands(Relation relation) {
        boolean first = relation.holds((int) Math.signum(low));
        boolean alike =
                relation.holds((int) Math.signum(high)) == first && (low > 0 || high < 0 || relation.holds(0) == first);
        return alike ? Optional.of(first) : Optional.empty();
    }
}
