package org.unsolvable.lang.math.enclosure;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.RationalValues;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.StandardFunction;
import org.unsolvable.lang.program.Transcendental;
import org.unsolvable.lang.program.budget.OrbitLimits;

/** Arithmetic on enclosures, rounded outwards to a number of digits. It leaves out the arguments at which an operation would fault. */
public final class Enclosures {
    /** The decimal exponents beyond which a bound is given up. */
    private static final int RANGE = 100_000_000;

    private static final BigDecimal TINY = BigDecimal.ONE.scaleByPowerOfTen(-RANGE);
    private static final BigDecimal HALF = new BigDecimal("0.5");

    private final int digits;
    private final MathContext down;
    private final MathContext up;
    private @Nullable Elementary elementary;

    public Enclosures(int digits) {
        this.digits = digits;
        down = new MathContext(digits, RoundingMode.FLOOR);
        up = new MathContext(digits, RoundingMode.CEILING);
    }

    public int digits() {
        return digits;
    }

    public Enclosure of(Rational number) {
        BigDecimal above = new BigDecimal(number.numerator());
        Rational exact = number.bits() <= OrbitLimits.EXACT_BITS ? number : null;
        if (number.isInteger()) {
            return new Enclosure(above.round(down), above.round(up), true, exact);
        }
        BigDecimal below = new BigDecimal(number.denominator());
        // The division pads a decimal that ends with zeros, and then takes them off one by one.
        int twos = number.denominator().getLowestSetBit();
        int places = number.denominator().bitLength();
        if (places <= Long.SIZE
                && BigInteger.TEN
                                .pow(places)
                                .mod(number.denominator().shiftRight(twos))
                                .signum()
                        == 0) {
            BigDecimal decimal = above.divide(below);
            return new Enclosure(decimal.round(down), decimal.round(up), true, exact);
        }
        return new Enclosure(above.divide(below, down), above.divide(below, up), true, exact);
    }

    public Enclosure of(long number) {
        return of(Rational.of(number));
    }

    /** With no more digits than this arithmetic has. */
    public Enclosure rounded(Enclosure a) {
        return new Enclosure(a.low().round(down), a.high().round(up), a.bounded(), a.exact());
    }

    /** One of its numbers, or itself if it is exact or not bounded. */
    public Enclosure middle(Enclosure a) {
        return a.isPoint() || !a.bounded()
                ? a
                : Enclosure.at(a.low()
                        .add(a.high(), down)
                        .multiply(HALF, down)
                        .max(a.low())
                        .min(a.high()));
    }

    /** All numbers that are no further from it than the size of the radius. */
    public Enclosure around(Enclosure centre, Enclosure radius) {
        return radius.is(Rational.ZERO) ? centre : add(centre, radius.hull(radius.negate()));
    }

    private static long exponent(BigDecimal number) {
        return number.signum() == 0 ? 0 : (long) number.precision() - number.scale();
    }

    private static Enclosure ranged(BigDecimal low, BigDecimal high) {
        if (exponent(low) > RANGE || exponent(high) > RANGE) {
            return Enclosure.ANY;
        }
        return Enclosure.between(lowered(low), lowered(high.negate()).negate());
    }

    private static BigDecimal lowered(BigDecimal bound) {
        return bound.signum() == 0
                ? BigDecimal.ZERO
                : exponent(bound) >= -RANGE ? bound : bound.signum() > 0 ? BigDecimal.ZERO : TINY.negate();
    }

    public Enclosure add(Enclosure a, Enclosure b) {
        if (a.is(Rational.ZERO) || b.is(Rational.ZERO)) {
            return a.is(Rational.ZERO) ? b : a;
        } else if (a.exact() != null && b.exact() != null) {
            return of(a.exact().plus(b.exact()));
        }
        return a.bounded() && b.bounded()
                ? ranged(a.low().add(b.low(), down), a.high().add(b.high(), up))
                : Enclosure.ANY;
    }

    public Enclosure subtract(Enclosure a, Enclosure b) {
        return add(a, b.negate());
    }

    public Enclosure multiply(Enclosure a, Enclosure b) {
        if (a.is(Rational.ZERO) || b.is(Rational.ONE)) {
            return a;
        } else if (b.is(Rational.ZERO) || a.is(Rational.ONE)) {
            return b;
        } else if (a.exact() != null && b.exact() != null) {
            return of(a.exact().times(b.exact()));
        } else if (!a.bounded() || !b.bounded()) {
            return Enclosure.ANY;
        } else if (a.low().signum() < 0 && a.high().signum() <= 0) {
            return multiply(a.negate(), b).negate();
        } else if (a.low().signum() >= 0) {
            return ranged(
                    (b.low().signum() >= 0 ? a.low() : a.high()).multiply(b.low(), down),
                    (b.high().signum() >= 0 ? a.high() : a.low()).multiply(b.high(), up));
        }
        return ranged(
                a.low().multiply(b.high(), down).min(a.high().multiply(b.low(), down)),
                a.low().multiply(b.low(), up).max(a.high().multiply(b.high(), up)));
    }

    public Enclosure inverse(Enclosure a) {
        if (!a.surely(Relation.NOT_EQUAL)) {
            return Enclosure.ANY;
        }
        return a.exact() != null
                ? of(a.exact().inverse())
                : ranged(BigDecimal.ONE.divide(a.high(), down), BigDecimal.ONE.divide(a.low(), up));
    }

    public Enclosure divide(Enclosure a, Enclosure b) {
        return multiply(a, inverse(b));
    }

    public Enclosure power(Enclosure base, int exponent) {
        if (exponent <= 1) {
            return exponent == 1 ? base : exponent == 0 ? Enclosure.ONE : inverse(power(base, -exponent));
        }
        Enclosure half = size(power(base, exponent / 2));
        Enclosure square = multiply(half, half);
        return exponent % 2 == 0 ? square : multiply(square, base);
    }

    /** Present if it is exactly a whole number that can be an exponent. */
    public static OptionalInt smallWhole(Enclosure a) {
        Rational number = a.exact();
        return number != null && number.isInteger() && number.bits() < Integer.SIZE - 1
                ? OptionalInt.of(number.numerator().intValueExact())
                : OptionalInt.empty();
    }

    private Enclosure size(Enclosure a) {
        return a.low().signum() >= 0
                ? a
                : a.high().signum() <= 0 ? a.negate() : Enclosure.between(BigDecimal.ZERO, a.size());
    }

    private Enclosure maximum(Enclosure a, Enclosure b) {
        return a.bounded() && b.bounded()
                ? subtract(a, b)
                        .stands(Relation.GREATER_OR_EQUAL)
                        .map(first -> first ? a : b)
                        .orElseGet(() ->
                                Enclosure.between(a.low().max(b.low()), a.high().max(b.high())))
                : Enclosure.ANY;
    }

    private Enclosure floor(Enclosure a) {
        BigDecimal low = floor(a.low());
        BigDecimal high = floor(a.high());
        if (!a.bounded() || low.compareTo(high) != 0 || exponent(low) > digits) {
            return new Enclosure(low, high, a.bounded(), null);
        }
        return of(Rational.of(low.toBigIntegerExact()));
    }

    private static BigDecimal floor(BigDecimal number) {
        if (number.scale() <= 0) {
            return number;
        }
        return exponent(number) > 0
                ? number.setScale(0, RoundingMode.FLOOR)
                : BigDecimal.valueOf(Math.min(0, number.signum()));
    }

    /** For any s, the root lies between s and a/s. */
    private Enclosure root(BigDecimal square) {
        if (square.signum() <= 0) {
            return Enclosure.ZERO;
        }
        Enclosure guess = Enclosure.at(square.round(down).sqrt(new MathContext(digits)));
        return guess.hull(divide(Enclosure.at(square), guess));
    }

    public Enclosure apply(StandardFunction function, List<Enclosure> arguments) {
        List<Rational> exact = arguments.stream()
                .flatMap(argument -> argument.exactly().stream())
                .toList();
        Optional<Rational> value =
                exact.size() == arguments.size() ? RationalValues.of(function, exact) : Optional.empty();
        Enclosure a = arguments.get(0);
        return value.map(this::of)
                .orElseGet(() -> !a.bounded()
                        ? Enclosure.ANY
                        : switch (function) {
                            case MAX -> maximum(a, arguments.get(1));
                            case MIN ->
                                maximum(a.negate(), arguments.get(1).negate()).negate();
                            case ABS -> size(a);
                            case FLOOR -> floor(a);
                            case CEIL -> floor(a.negate()).negate();
                            case SQRT -> rising(a, this::root);
                            case LOG -> a.surely(Relation.GREATER) ? rising(a, elementary()::log) : Enclosure.ANY;
                            case GCD ->
                                arguments.get(1).bounded()
                                        ? Enclosure.between(
                                                BigDecimal.ZERO,
                                                a.size().max(arguments.get(1).size()))
                                        : Enclosure.ANY;
                        });
    }

    public Enclosure call(Transcendental function, Enclosure a) {
        if (a.is(Rational.ZERO)) {
            return function == Transcendental.SIN ? a : Enclosure.ONE;
        }
        return switch (function) {
            case EXP -> a.bounded() ? rising(a, elementary()::exp) : a;
            case SIN -> rounded(elementary().wave(a, 0));
            case COS -> rounded(elementary().wave(a, 1));
        };
    }

    private Enclosure rising(Enclosure a, Function<BigDecimal, Enclosure> function) {
        Enclosure first = function.apply(a.low());
        Enclosure all = rounded(a.low().compareTo(a.high()) == 0 ? first : first.hull(function.apply(a.high())));
        // An exact value at an end is no exact value of all, if the argument was only rounded to that end.
        return new Enclosure(all.low(), all.high(), all.bounded(), null);
    }

    public Enclosure pi() {
        return rounded(elementary().pi());
    }

    private Elementary elementary() {
        if (elementary == null) {
            elementary = new Elementary(digits);
        }
        return elementary;
    }
}
