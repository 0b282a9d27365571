package org.unsolvable.lang.properties;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.unsolvable.lang.program.StandardFunction;

/** The true values of max, floor, sqrt and their like: exact where they are rational, and else with an error bound. */
final class StandardValues {
    private StandardValues() {}

    /** @throws ArithmeticException where a run faults */
    static Real of(StandardFunction function, List<Real> arguments) {
        Real first = arguments.get(0);
        Real last = arguments.get(arguments.size() - 1);
        return switch (function) {
            case MAX -> first.minus(last).signum() > 0 ? first : last;
            case MIN -> first.minus(last).signum() > 0 ? last : first;
            case ABS -> first.signum() < 0 ? first.negate() : first;
            case FLOOR -> floor(first);
            case CEIL -> floor(first.negate()).negate();
            case SQRT -> root(first);
            case LOG -> Functions.logarithm(first);
            case GCD -> new Real.Exact(new BigFraction(whole(first).gcd(whole(last))));
        };
    }

    static Real of(StandardFunction function, Real argument) {
        return of(function, List.of(argument));
    }

    /** Exact at a whole power of the base, where it may then be rounded. */
    static Real logarithm(Real value, Real base) {
        Real near = Functions.logarithm(value).times(Functions.logarithm(base).reciprocal());
        int exponent = (int) Math.round(near.approximately());
        boolean power = value instanceof Real.Exact exact
                && base instanceof Real.Exact ratio
                && near.minus(Real.of(exponent)).mayBeZero()
                && ratio.value().pow(exponent).equals(exact.value());
        return power ? Real.of(exponent) : near;
    }

    private static Real floor(Real x) {
        if (x instanceof Real.Exact exact) {
            return new Real.Exact(ProgramState.divide(exact.value(), BigFraction.ONE, false));
        }
        BigDecimal below = x.centre().setScale(0, RoundingMode.FLOOR);
        Real whole = new Real.Exact(new BigFraction(below.toBigInteger()));
        if (x.minus(whole).mayBeZero() || x.minus(whole).minus(Real.of(1)).mayBeZero()) {
            throw new TooLarge();
        }
        return whole;
    }

    private static Real root(Real square) {
        if (square instanceof Real.Exact exact) {
            BigFraction root = new BigFraction(
                    exact.value().getNumerator().abs().sqrt(),
                    exact.value().getDenominator().abs().sqrt());
            if (root.multiply(root).subtract(exact.value()).isZero()) {
                return new Real.Exact(root);
            }
        }
        return Functions.power(square, Real.of(1, 2));
    }

    private static BigInteger whole(Real x) {
        if (!x.fraction().isInteger()) {
            throw new ArithmeticException(x + " is not whole");
        }
        return x.fraction().getNumerator();
    }
}
