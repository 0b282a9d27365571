package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.assertTrue;

import ch.obermuhlner.math.big.BigComplex;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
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
            BigDecimal value = at(shown.plain(), n);
            if (growth.exact().isPresent()) {
                assertNear(value, at(growth.exact().get(), n), name);
            }
            if (!growth.coefficient().isEmpty()) {
                assertNear(value, coefficient(growth).multiply(order(growth, n)), name);
            }
        }
        return growth.isLimit() ? Evidence.LIMIT : Evidence.LEADING_TERM;
    }

    private static void assertNear(BigDecimal value, BigDecimal said, String name) {
        boolean near = said.signum() == 0
                ? value.abs().compareTo(TOLERANCE.pow(4)) < 0
                : isNearOne(value.divide(said, FarValues.DIGITS));
        assertTrue(near, () -> "far out it is " + value + ", not " + said + ", in " + name);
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
