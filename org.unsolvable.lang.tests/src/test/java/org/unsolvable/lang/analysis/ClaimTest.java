package org.unsolvable.lang.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.report.Verdict;

class ClaimTest {
    private static Verdict verdict(String loop) {
        return Loops.analyze(Loops.brief(loop), 2).claims().get(0);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '@', textBlock = """
            this start @ x, y = 3, 2 | invariant x**2 - 2*y**2 == 1; x, y = x**2 + 2*y**2, 2*x*y @ PROVED @
            start values @ | invariant x + y == x(0) + y(0); x, y = x + y**2, y - y**2 @ PROVED @
            not inductive by itself @ x, y = 0, 0 | invariant x == 0; x, y = y, x*y + y**2 @ PROVED @
            false at the start @ | invariant x**2 + y**2 == 1; x, y = cos(x), sin(x) @ REFUTED @ 0
            a real run fails @ a, b = 9, 6; while a /= b:; invariant b == 6; if a > b:; a = a - b; else:; b = b - a; end @ REFUTED @ 2
            no real run fails @ x, y = 0, 0 | invariant y == 0; x = x + 1; if x < 0:; y = 1; end @ PROVED @
            the guard ends the run first @ x = 0; while x < 1:; invariant x**2 == x; x = x + 1 @ PROVED @
            a guard with a parameter @ x = 0; while x < 1 or k*k < 0:; invariant x**2 == x; x = x + 1 @ PROVED @
            either way @ x = 0 | invariant x**2 == x; if *:; x = x + 1; end @ REFUTED @ 2
            whatever is drawn @ x, y = 0, 0 | invariant x + y == 0; g = Normal(0, 1); x, y = x + g, y - g @ PROVED @
            on average only @ x = 0 | invariant x == 0; x = x + 1 {1/2} x - 1 @ REFUTED @ 1
            an option that is never taken @ x = 0 | invariant x == 0; x = x + 1 {0} x @ PROVED @
            a draw in a condition @ x = 0 | invariant x == 0; g = Normal(0, 1); if g > 1:; x = 1; end @ REFUTED @ 1
            moments @ x, i = 0, 0 | invariant E(x**2) - E(x)**2 == E(i); x = x + 1 {1/2} x - 1; i = i + 1 @ PROVED @
            a sum of moments @ x, y = 1, 2 | invariant E(x) + E(y) == 3; g = Normal(0, 1); x, y = x + y**2 + g, y - y**2 @ PROVED @
            false moments @ x, i = 0, 0 | invariant E(x**2) == E(i)**2; x = x + 1 {1/2} x - 1; i = i + 1 @ REFUTED @ 2
            moments without a closed form @ x = 0 | invariant E(x) == 0; g = Normal(0, 1); x = x**2 + g @ REFUTED @ 2
            moments under a guard @ x = 0; while x < 5:; invariant E(x) == 0; x = x + 1 {1/2} x - 1 @ UNKNOWN @
            two branches in one line @ x = 0; if *:; x = 1; end; y = x; if *:; x = 5; end | invariant x == y; x, y = x + 1, y + 1 @ REFUTED @ 0
            a choice in the start @ x = 0; if *:; x = 1; end | invariant x == 0; x = x*x @ REFUTED @ 0
            a rotation @ c, s, x, y = cos(t), sin(t), 1, 0 | invariant x**2 + y**2 == 1; x, y = c*x - s*y, s*x + c*y @ PROVED @
            a named constant @ x = 0 | invariant E(x) == 0; x = TruncNormal(0, 1, 0, 1) @ REFUTED @ 1
            a constant without a value @ x = 0 | invariant E(x) == 0; g = Normal(0, 1); x = cos(g**2) @ UNKNOWN @
            """)
    void status(String kind, String loop, Verdict.Status status, Integer iteration) {
        Verdict verdict = verdict(loop);
        assertEquals(status, verdict.status(), verdict.explanation());
        assertEquals(iteration == null ? OptionalInt.empty() : OptionalInt.of(iteration), verdict.iteration());
    }

    private static String zeroBefore(int iteration) {
        return IntStream.range(0, iteration).mapToObj(k -> "(i - " + k + ")").collect(Collectors.joining("*"));
    }

    @Test
    void aClaimThatFirstFailsAtFortyIsRefutedThere() {
        assertEquals(
                "it fails at iteration 40, where i = 40",
                verdict("i = 0 | invariant " + zeroBefore(40) + " == 0; i = i + 1")
                        .explanation());
    }

    @Test
    void alsoWhereTheValuesExplode() {
        Verdict verdict = verdict("x, y, i = 3, 2, 0 | invariant x**2 - 2*y**2 - 1 == " + zeroBefore(40)
                + "; x, y, i = x**2 + 2*y**2, 2*x*y, i + 1");
        assertEquals(OptionalInt.of(40), verdict.iteration());
    }

    @Test
    void aRefutationAmongSampledDrawsSaysThatItMayNotBeTheFirst() {
        Verdict verdict = verdict(
                "x, c = 0, 0 | invariant x == 0; d = DiscreteUniform(0, 1000); c = c + 1; if d*d == 123*123 or c > 3:; x = 1; end");
        assertTrue(verdict.explanation().endsWith("other runs may fail sooner"), verdict.explanation());
    }
}
