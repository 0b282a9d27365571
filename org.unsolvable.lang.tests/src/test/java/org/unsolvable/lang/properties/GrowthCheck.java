package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.assertTrue;

import ch.obermuhlner.math.big.BigComplex;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.unsolvable.lang.report.Growth;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.formula.Formula;

/** Holds each limit, leading term and order of size against the values of the report's own closed form, far out. */
record GrowthCheck(LoopReport report, FarValues values) {
    private static final int NEAR = 10_000;
    private static final int FAR = 10_000_000;
    /** No wave is near zero at all of these, and they meet each remainder of a short period. */
    private static final List<Integer> OFFSETS = List.of(0, 1, 2, 3, 4, 5, 18, 47);

    private static final BigDecimal TOLERANCE = new BigDecimal("0.001");
    /** A power of n too many or too few changes the size a thousandfold between the two places. */
    private static final BigDecimal MOST_DRIFT = BigDecimal.valueOf(30);

    /** A multiple of each short period. */
    private static final int STRIDE = 5_040_000;

    /** What can be extrapolated with 50 digits, and with the nine that are left of the power of a double. */
    private static final BigDecimal HIGHEST_RATIO = new BigDecimal("1e40");

    private static final BigDecimal HIGHEST_WITH_RATE = new BigDecimal("1e4");

    Set<Evidence> run() {
        Set<Evidence> evidence = EnumSet.noneOf(Evidence.class);
        for (ShownForm shown : ShownForm.of(report)) {
            shown.form()
                    .growth()
                    .flatMap(growth -> TooLarge.unless(() -> check(shown, growth)))
                    .ifPresent(evidence::add);
        }
        return evidence;
    }

    private Evidence check(ShownForm shown, Growth growth) {
        String name = "the growth " + growth + " of " + shown + ", with " + values.trial();
        if (growth.exact().isEmpty() && growth.coefficient().isEmpty()) {
            BigDecimal near = relativeSize(shown, growth, NEAR);
            BigDecimal far = relativeSize(shown, growth, FAR);
            assertTrue(
                    far.compareTo(near.multiply(MOST_DRIFT)) < 0 && near.compareTo(far.multiply(MOST_DRIFT)) < 0,
                    () -> "the order drifts from " + near + " to " + far + " in " + name);
            return Evidence.ORDER_OF_SIZE;
        }
        for (int n = FAR; n <= FAR + 1; n++) {
            if (growth.exact().isPresent()) {
                assertLeads(k -> at(growth.exact().get(), k), shown, growth, n, name);
            }
            if (!growth.coefficient().isEmpty()) {
                assertLeads(k -> coefficient(growth).multiply(order(growth, k)), shown, growth, n, name);
            }
        }
        return growth.isLimit() ? Evidence.LIMIT : Evidence.LEADING_TERM;
    }

    private void assertLeads(IntFunction<BigDecimal> term, ShownForm shown, Growth growth, int n, String name) {
        IntFunction<BigDecimal> ratio = k -> at(shown.plain(), k).divide(term.apply(k), FarValues.DIGITS);
        boolean near = term.apply(n).signum() == 0
                ? at(shown.plain(), n).abs().compareTo(TOLERANCE.pow(4)) < 0
                : isNearOne(ratio.apply(n)) || tendsToOne(ratio, growth, n);
        assertTrue(near, () -> "far out it is " + at(shown.plain(), n) + ", not " + term.apply(n) + ", in " + name);
    }

    /**
     * A tiny coefficient leaves the lower powers of n ahead at any iteration within reach. They make the ratio a
     * polynomial in 1/n, so Richardson extrapolation gives its limit.
     *
     * @throws TooLarge if the ratio falls, from so high that its limit is lost in the rounding
     */
    private static boolean tendsToOne(IntFunction<BigDecimal> ratio, Growth growth, int n) {
        BigDecimal limit = BigDecimal.ZERO;
        for (int i = 0; i <= growth.power(); i++) {
            BigDecimal share = ratio.apply(n + i * STRIDE);
            for (int j = 0; j <= growth.power(); j++) {
                if (j != i) {
                    share = share.multiply(BigDecimal.valueOf(n + i * STRIDE))
                            .divide(BigDecimal.valueOf((i - j) * STRIDE), FarValues.DIGITS);
                }
            }
            limit = limit.add(share, FarValues.DIGITS);
        }
        BigDecimal first = ratio.apply(n).abs();
        if (!isNearOne(limit)
                && growth.power() > 0
                && first.compareTo(growth.rate() == 1 ? HIGHEST_RATIO : HIGHEST_WITH_RATE) > 0
                && ratio.apply(n + STRIDE).abs().compareTo(first) < 0) {
            throw new TooLarge();
        }
        return isNearOne(limit);
    }

    private static boolean isNearOne(BigDecimal ratio) {
        return ratio.compareTo(BigDecimal.ONE.subtract(TOLERANCE)) > 0
                && ratio.compareTo(BigDecimal.ONE.add(TOLERANCE)) < 0;
    }

    private BigDecimal relativeSize(ShownForm shown, Growth growth, int first) {
        return OFFSETS.stream()
                .map(offset -> at(shown.plain(), first + offset)
                        .divide(order(growth, first + offset), FarValues.DIGITS)
                        .abs())
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    private BigDecimal coefficient(Growth growth) {
        return growth.coefficient().stream()
                .map(part -> part.weight().multiply(values.of(part.symbols()).re))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static BigDecimal order(Growth growth, int n) {
        return BigDecimal.valueOf(n)
                .pow(growth.power())
                .multiply(BigDecimal.valueOf(growth.rate()).pow(n, FarValues.DIGITS));
    }

    private BigDecimal at(Formula formula, int n) {
        return values.with(report.symbols().counter(), BigComplex.valueOf(n)).of(formula).re;
    }
}
