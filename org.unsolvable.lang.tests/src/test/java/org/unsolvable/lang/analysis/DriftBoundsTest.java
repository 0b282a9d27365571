package org.unsolvable.lang.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unsolvable.lang.result.MeanBounds;

/** What drift conditions give for each kind of loop, and where they must say nothing. */
class DriftBoundsTest {
    private static final String QUEUE = "q = max(0, q + Bernoulli(0.3) - Bernoulli(0.5))";

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            q = 0 | QUEUE @ q @ 3/4, a limit
            q = 0 | QUEUE @ if q == 0 @ 4/7, a limit
            q = 0 | QUEUE @ q**2 @ 15/8, a limit
            q = 0 | QUEUE @ -min(q, 1) @ -3/7, a limit
            q = Poisson(9) | QUEUE; assume q >= 0 @ q @ 3/4, a limit
            q, t, m = 5, 0, 0 | QUEUE; t = t + 1; if q > m:; m = q; end @ q @ 3/4, a limit
            q = 0 | q = q + 1 {0.3} q; if q > 0:; q = q - 1 {0.5} q; end @ q @ 3/4, a limit
            q = 0 | a = Bernoulli(0.3); if a == 0:; q = max(0, q - 1); continue; end; q = q + 1 @ q @ 3/4, a limit
            q = 0 | u = Uniform(0, 1); if u < 0.3:; q = q + 1; elif u < 0.8 && q > 0:; q = q - 1; end @ q @ 3/2, a limit
            q = 0 | q = max(0, q + Poisson(0.3) - Bernoulli(0.5)) @ q @ 39/40, a limit
            q = 0 | q, last = max(0, q + Poisson(0.3) - Bernoulli(0.5)), q @ last @ 39/40
            q = 0 | q = max(0, q + Binomial(3, 0.1) - Bernoulli(0.5)) @ if q == 0 @ 400/729, a limit
            q = 0 | q = max(0, q + Binomial(50, 0.01) - 1) @ q @ 49/200, a limit
            q = 0 | q = max(0, q + Bernoulli(p) - Bernoulli(s)) @ q @ p*(1 - s)/(s - p) if p < s, a limit
            q = 0 | q = max(0, q + Bernoulli(p) - Bernoulli(s)) @ if q == 0 @ (s - p)/(s*(1 - p)) if p < s, a limit
            assume p < s; q = 0 | q = max(0, q + Bernoulli(p) - Bernoulli(s)) @ q @ p*(1 - s)/(s - p), a limit
            q = 0 | q = max(0, q - 1) + Poisson(r) @ if q == 0 @ 1 - r if r < 1, a limit
            w = 0 | w = max(0, w + Exponential(m) - Exponential(r)) @ w @ 0 to (m**2 + r**2)/(2*m*r*(m - r)) if r < m, a limit
            w = 0 | w = max(0, w + Uniform(0, a) - Uniform(0, b)) @ w @ 0 to (a**2 + b**2)/(12*(b - a)) if a < b
            w = 0 | w = max(0, w + Exponential(m) - d) @ w @ 0 to 1/(2*m*(m*d - 1)) if m*d > 1
            x = 0 | x = 0.5*abs(x) + Normal(0, 1) @ x**2 @ 4/3
            a, b = 0, 0 | a = max(0, a + Bernoulli(0.2) - Bernoulli(0.5)); b = max(0, b + Bernoulli(0.3) - Bernoulli(0.5)) @ a + b @ 13/12, a limit
            """)
    void theLongRunIsAFormula(String loop, String goal, String expected) {
        try (Drifts drifts = new Drifts(loop.replace("QUEUE", QUEUE))) {
            assertEquals(expected, Drifts.text(drifts.longRun(goal)));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            q = 0 | if q == 0:; q = 1; else:; q = q + 1 {0.3} q - 1; end @ 5/4
            q, t = 0, 0 | t = 1 - t; if t == 1:; q = q + Bernoulli(0.5); else:; q = max(0, q - 1); end @ 1/4
            q = 0 | q = 1 - q; z = Bernoulli(0.5) @ 1/2
            """)
    void aPeriodicChainHasAnAverageAndNoLimit(String loop, String average) {
        try (Drifts drifts = new Drifts(loop)) {
            assertEquals(average, Drifts.text(drifts.longRun("q")));
        }
    }

    /** The true values are those of queueing theory, or follow from a symmetry. */
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            w = 0 | w = max(0, w + Exponential(2) - Exponential(1)) @ w @ 0.5 @ 1
            w = 0 | w = max(0, w + Exponential(2) - Exponential(1)) @ w**2 @ 1 @ 1.5
            w = 0 | w = max(0, w + Exponential(2) - 1) @ w @ 0.1275 @ 0.25
            w = 0 | w = max(0, w + 0.5 - Exponential(1)) @ w @ 0.25 @ 1
            q = 0 | q = max(0, q + Poisson(0.7) - 1) @ if q == 0 @ 0.604126 @ 0.3
            x = 0 | x = 0.5*abs(x) + Normal(0, 1) @ x @ 0.460659 @ 0.3
            x = 0 | x = 0.9*x + sin(x)/10 + Normal(0, 1) @ x @ 0 @ 2
            x = 0.2 | x = Uniform(2, 3)*x*(1 - x) @ x @ 0.58957 @ 0.6
            a, b = 0, 0 | a = max(0, a + Bernoulli(0.2) - Bernoulli(0.5)); b = max(0, b + Bernoulli(0.3) - Bernoulli(0.5)) @ a*b @ 0.25 @ 0.2
            """)
    void theLongRunIsWithinBounds(String loop, String goal, double value, double widest) {
        try (Drifts drifts = new Drifts(loop)) {
            MeanBounds found = drifts.longRun(goal).orElseThrow();
            Drifts.assertWithin(found, value, 1e-6);
            assertTrue(
                    Drifts.number(found.bounds().upper())
                                    - Drifts.number(found.bounds().lower())
                            <= widest,
                    () -> Drifts.text(Optional.of(found)));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                // The equations of a stationary state have solutions.
                "q = 0 | q = max(0, q + Bernoulli(0.6) - Bernoulli(0.5))",
                "q = 0 | q = max(0, q + Bernoulli(0.5) - Bernoulli(0.5))",
                "q = 0 | q = max(0, q + Bernoulli(p) - Bernoulli(p))",
                "assume p > s; q = 0 | q = max(0, q + Bernoulli(p) - Bernoulli(s))",
                "r = 0.3 {0.5} 0.6; q = 0 | q = max(0, q + Bernoulli(r) - Bernoulli(0.5))",
                "q = 0 | if q < 1000000:; QUEUE; else:; q = q + 1; end",
                "q = 10 | q = q + 0.5*q*(1 - q/100) + 0.1*q*Normal(0, 1)",
                // Each run ends up at 0, and the mean stays 1.
                "q = 1 | q = 2*q {0.5} 0",
                "q = 1 | if q > 0:; q = q + 1 {0.5} q - 1; end",
                // The first mean is infinite.
                "g = Geometric(0.5); q = 4**g | QUEUE",
                "u = Uniform(0, 1); q = floor(1/u) | QUEUE",
                // Some runs stop, or are not left to chance.
                "q = 0 | QUEUE; assume q < 5",
                "q = 0 | QUEUE; observe q < 5",
                "q = Poisson(3); observe q < 2 | QUEUE",
                "q = 0 | QUEUE; if q > 20:; break; end",
                "q = 0 | QUEUE; y = Bernoulli(q/10)",
                "q = 0 | QUEUE; y = 1/(q - 7)",
                "q = 0 | QUEUE; if *:; q = q + 1; end",
                "q = 0 | for i in range(2):; QUEUE; end"
            })
    void nothingIsSaidOfTheLongRun(String loop) {
        try (Drifts drifts = new Drifts(loop.replace("QUEUE", QUEUE))) {
            assertEquals("nothing", Drifts.text(drifts.longRun("q")));
            assertEquals("nothing", Drifts.text(drifts.roughly(OptionalInt.empty(), "q**2")));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/q", "sqrt(q - 1)", "exp(q)", "3**q", "if 1/q > 1", "other"})
    void aGoalNeedsAValueAndAMean(String goal) {
        try (Drifts drifts = new Drifts("q = 0 | " + QUEUE)) {
            assertEquals("nothing", Drifts.text(drifts.longRun(goal)));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            q = 0 | q = max(0, q + Bernoulli(0.6) - Bernoulli(0.5)) @ q @ oo, a limit
            q = 0 | q = max(0, q + Bernoulli(0.5) - Bernoulli(0.5)) @ q @ oo, a limit
            q = 0 | q = max(0, q + Poisson(1) - 1) @ q @ oo, a limit
            q = 0 | q = max(0, q + Poisson(1.1) - 1) @ -q @ -oo, a limit
            assume p > s; q = 0 | q = max(0, q + Bernoulli(p) - Bernoulli(s)) @ q @ oo, a limit
            w = 0 | w = max(0, w + Exponential(1) - Exponential(2)) @ w @ oo, a limit
            q = 0 | q = max(0, q + Bernoulli(0.49) - Bernoulli(0.5)) @ q @ nothing
            q = 1 | if q > 0:; q = q + 1 {0.5} q - 1; end @ q @ nothing
            x = 0 | x = x + 1 {0.5} x - 1 @ x @ nothing
            """)
    void aMeanMayGrowWithoutBound(String loop, String goal, String expected) {
        try (Drifts drifts = new Drifts(loop)) {
            assertEquals(expected, Drifts.text(drifts.unbounded(goal)));
        }
    }

    @Test
    void aHighMomentOfAWaitingTimeHasARoughBound() {
        try (Drifts drifts = new Drifts("w = 0 | w = max(0, w + Exponential(2) - Exponential(1))")) {
            double bound = Drifts.number(drifts.roughly(OptionalInt.empty(), "w**8")
                    .orElseThrow()
                    .bounds()
                    .upper());
            // Half of the customers wait, for an exponential time with mean 1.
            assertTrue(20_160 <= bound && bound < 100_000, () -> "" + bound);
        }
    }

    @Test
    void aMeanAtAnIterationRestsOnTheStart() {
        try (Drifts drifts = new Drifts("x = Poisson(3) | x = Poisson(x)")) {
            assertEquals("3", Drifts.text(drifts.at(1_000_000, "x")));
        }
    }
}
