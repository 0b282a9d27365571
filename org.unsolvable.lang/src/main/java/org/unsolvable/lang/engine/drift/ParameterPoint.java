package org.unsolvable.lang.engine.drift;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.cone.KnownSign;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.StopCause;
import org.unsolvable.lang.program.budget.Stopped;

/** Values of the inputs at which a linear program is solved. Its basis then gives formulas for all inputs near them. */
record ParameterPoint(Map<Integer, Rational> values, Budget budget) {
    private static final int TRIES = 400;

    /** A prime, so that a value is seldom a root of anything. */
    private static final int DENOMINATOR = 1009;

    /** Of the numerators: small chances, any chances, and rates. */
    private static final List<Integer> SIZES = List.of(100, 1000, 1000, 10_000);

    private static final int WHOLE_SHARE = 100;
    private static final MathContext DIGITS = MathContext.DECIMAL64;

    /** Some that meet the facts, always the same. Without inputs there is just one. */
    static Stream<ParameterPoint> within(Fact facts, List<Integer> inputs, IntPredicate whole, Budget budget) {
        SplittableRandom random = new SplittableRandom(1);
        return IntStream.range(0, TRIES)
                .mapToObj(attempt -> {
                    Map<Integer, Rational> values = new TreeMap<>();
                    for (int input : inputs) {
                        int most = SIZES.get(random.nextInt(SIZES.size()));
                        int least = attempt < TRIES / 2 ? 1 : -most;
                        values.put(
                                input,
                                whole.test(input)
                                        ? Rational.of(random.nextInt(least, most) / WHOLE_SHARE + 1)
                                        : Rational.of(random.nextInt(least, most), DENOMINATOR));
                    }
                    return new ParameterPoint(values, budget);
                })
                .distinct()
                .filter(point -> facts.holds(point::of));
    }

    Rational of(Polynomial<Rational> polynomial) {
        budget.spend(polynomial.size());
        return Polynomials.value(polynomial, symbol -> values.getOrDefault(symbol, Rational.ZERO));
    }

    /** @throws Stopped at a pole */
    Rational of(Scalar value) {
        if (value.isRational()) {
            return value.rational();
        }
        Rational below = of(value.denominator());
        if (below.isZero()) {
            throw new Stopped(StopCause.DIVISOR_MAY_BE_ZERO);
        }
        return of(value.numerator()).over(below);
    }

    /** Its primitive multiple that is not negative here. */
    Polynomial<Rational> oriented(Polynomial<Rational> factor) {
        return Polynomials.primitive(of(factor).signum() < 0 ? factor.negate() : factor);
    }

    KnownSign sign(Scalar value) {
        return KnownSign.of(of(value));
    }

    double approximate(Scalar value) {
        Rational exact = of(value);
        return exact.bits() < Long.SIZE
                ? exact.numerator().doubleValue() / exact.denominator().doubleValue()
                : new BigDecimal(exact.numerator())
                        .divide(new BigDecimal(exact.denominator()), DIGITS)
                        .doubleValue();
    }
}
