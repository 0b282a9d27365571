package org.unsolvable.lang.output.plot;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.unsolvable.lang.program.StandardFunction;
import org.unsolvable.lang.program.Transcendental;
import org.unsolvable.lang.report.numeric.Arithmetic;

/** Real arithmetic to a fixed number of digits, which carries the error along. */
final class BallArithmetic implements Arithmetic<Ball> {
    /** Repeated squaring would overflow even the exponent of a BigDecimal. */
    private static final double LOG_RANGE = 1e6;

    private static final double LOG_LARGEST_ANGLE = 30;
    private static final double LOG_LARGEST_EXPONENT = 5;
    private static final int MOST_KEPT_CALLS = 1000;

    private final MathContext digits;

    /** A call on a constant comes again in every iteration of every run, and its series is slow. */
    private final Map<Call, Ball> calls = new HashMap<>();

    private boolean summedSeries;

    private record Call(Transcendental function, Ball argument) {}

    BallArithmetic(MathContext digits) {
        this.digits = digits;
    }

    /** Whether those are more digits, and the work so far would still be quick with them. A series would not. */
    boolean canAfford(MathContext more) {
        return more.getPrecision() > digits.getPrecision() && !summedSeries;
    }

    @Override
    public Ball of(BigDecimal number) {
        return rounded(number.round(digits), Double.NEGATIVE_INFINITY);
    }

    @Override
    public Ball add(Ball a, Ball b) {
        if (a.isLost() || b.isLost()) {
            return Ball.LOST;
        }
        return rounded(a.middle().add(b.middle(), digits), logSum(a.logRadius(), b.logRadius()));
    }

    @Override
    public Ball multiply(Ball a, Ball b) {
        if (a.isLost() || b.isLost()) {
            return Ball.LOST;
        }
        double error = logSum(logSum(a.logSize(), a.logRadius()) + b.logRadius(), b.logSize() + a.logRadius());
        return rounded(a.middle().multiply(b.middle(), digits), error);
    }

    @Override
    public Ball negate(Ball a) {
        return new Ball(a.middle().negate(), a.logRadius());
    }

    @Override
    public Ball reciprocal(Ball a) {
        if (a.logSize() <= a.logRadius() + 1) {
            return Ball.LOST;
        }
        return rounded(BigDecimal.ONE.divide(a.middle(), digits), a.logRadius() - 2 * a.logSize() + 1);
    }

    @Override
    public int nearestInt(Ball a) {
        return (int) Math.round(a.value());
    }

    /** Rounded down. Within rounding of a whole number counts as that number, as in a comparison. */
    Ball wholeQuotient(Ball a, Ball b) {
        Ball ratio = multiply(a, reciprocal(b));
        if (ratio.logRadius() > -1) {
            return Ball.LOST;
        }
        BigDecimal nearest =
                ratio.logSize() < -1 ? BigDecimal.ZERO : ratio.middle().setScale(0, RoundingMode.HALF_EVEN);
        OptionalInt side = subtract(ratio, Ball.exactly(nearest)).sign();
        return side.isEmpty()
                ? Ball.LOST
                : Ball.exactly(side.getAsInt() < 0 ? nearest.subtract(BigDecimal.ONE) : nearest);
    }

    Ball quotient(BigInteger numerator, BigInteger denominator) {
        return of(new BigDecimal(numerator).divide(new BigDecimal(denominator), digits));
    }

    Ball pi() {
        return of(BigDecimalMath.pi(digits));
    }

    Ball call(Transcendental function, Ball a) {
        if (calls.size() >= MOST_KEPT_CALLS) {
            calls.clear();
        }
        return calls.computeIfAbsent(new Call(function, a), call -> series(function, a));
    }

    /** The arguments have what the function needs, up to their error. */
    Ball apply(StandardFunction function, List<Ball> arguments) {
        if (arguments.stream().anyMatch(Ball::isLost)) {
            return Ball.LOST;
        }
        Ball a = arguments.get(0);
        Ball b = arguments.get(arguments.size() - 1);
        double error = Math.max(a.logRadius(), b.logRadius());
        Ball one = Ball.exactly(1);
        summedSeries |= function == StandardFunction.LOG;
        boolean positive = a.middle().signum() > 0 && a.logSize() > error + 1;
        return switch (function) {
            case MAX -> new Ball(a.middle().max(b.middle()), error);
            case MIN -> new Ball(a.middle().min(b.middle()), error);
            case ABS -> new Ball(a.middle().abs(), error);
            case FLOOR -> wholeQuotient(a, one);
            case CEIL -> negate(wholeQuotient(negate(a), one));
            case SQRT ->
                positive
                        ? rounded(
                                BigDecimalMath.sqrt(a.middle(), digits),
                                logSum(error - a.logSize() / 2, a.logSize() / 2 + 1 - digits.getPrecision()))
                        : new Ball(BigDecimal.ZERO, error / 2 + 1);
            case LOG ->
                positive
                        ? rounded(
                                BigDecimalMath.log(a.middle(), digits),
                                logSum(error - a.logSize() + 1, 1.0 - digits.getPrecision()))
                        : Ball.LOST;
            case GCD -> divisor(wholeQuotient(a, one), wholeQuotient(b, one));
        };
    }

    private static Ball divisor(Ball a, Ball b) {
        return a.isLost() || b.isLost()
                ? Ball.LOST
                : Ball.exactly(
                        new BigDecimal(a.middle().toBigInteger().gcd(b.middle().toBigInteger())));
    }

    private Ball series(Transcendental function, Ball a) {
        if (a.logRadius() > -1
                || a.logSize() > (function == Transcendental.EXP ? LOG_LARGEST_EXPONENT : LOG_LARGEST_ANGLE)) {
            return Ball.LOST;
        }
        summedSeries = true;
        // An argument below the last digit would only make the series slow.
        BigDecimal argument = a.logSize() < -digits.getPrecision() ? BigDecimal.ZERO : a.middle();
        double error = logSum(a.logRadius(), Math.max(0, a.logSize()) + 2 - digits.getPrecision());
        return switch (function) {
            case SIN -> rounded(BigDecimalMath.sin(argument, digits), error);
            case COS -> rounded(BigDecimalMath.cos(argument, digits), error);
            case EXP -> {
                BigDecimal value = BigDecimalMath.exp(argument, digits);
                yield rounded(value, error + Ball.exactly(value).logSize() + 1);
            }
        };
    }

    /** A result with fewer digits than allowed was not rounded. */
    private Ball rounded(BigDecimal middle, double logError) {
        double size = Ball.exactly(middle).logSize();
        if (size > LOG_RANGE || logError > LOG_RANGE) {
            return Ball.LOST;
        } else if (size < -LOG_RANGE) {
            return new Ball(BigDecimal.ZERO, logSum(logError, size));
        }
        boolean exact = middle.precision() < digits.getPrecision();
        return new Ball(middle, exact ? logError : logSum(logError, size + 1 - digits.getPrecision()));
    }

    private static double logSum(double a, double b) {
        double larger = Math.max(a, b);
        return Double.isInfinite(larger) ? larger : larger + Math.log10(1 + Math.pow(10, Math.min(a, b) - larger));
    }
}
