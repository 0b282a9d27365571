package org.unsolvable.lang.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.unsolvable.lang.analysis.Loops.analyze;
import static org.unsolvable.lang.analysis.Loops.brief;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.math.modular.PrimeField;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Invariant;
import org.unsolvable.lang.report.Invariants;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.formula.SourceNotation;
import org.unsolvable.lang.report.numeric.FormulaValues;

/** Whole reduced bases, so that a relation too few fails as well as one too many. */
class IdealTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '@', textBlock = """
            rational bases @ x, y, z = 1, 1, 1 | x, y, z = 2*x, 4*y, -z @ [z**2 - 1, x**2 - y]
            independent bases @ x, y = 1, 1 | x, y = 2*x, 3*y @ []
            an inverse @ x, y = 1, 1 | x, y = 6*x, y/6 @ [x*y - 1]
            a sign within a relation @ x, y = 1, 1 | x, y = 2*x, -2*y @ [x**2 - y**2]
            bases with parameters @ x, y, z = 1, 1, 1 | x, y, z = a*x, (b + 1)*y, (a*b + a)*z @ [x*y - z]
            a geometric sum @ x, y = a, 1 | x, y = x*q + a, y*q @ [x*(q - 1) - a*q*y + a]
            Fibonacci @ a, b = 0, 1 | a, b = b, a + b @ [a**4 + 2*a**3*b - a**2*b**2 - 2*a*b**3 + b**4 - 1]
            two fields @ a, b, c, d = 0, 1, 1, 0 | a, b, c, d = b, a + b, c + 2*d, c + d @ [a**2 + a*b - b**2 + c**2 - 2*d**2, c**4 - 4*c**2*d**2 + 4*d**4 - 1]
            a rotation that never repeats @ x, y = 1, 0 | x, y = (3*x - 4*y)/5, (4*x + 3*y)/5 @ [x**2 + y**2 - 1]
            a finite orbit @ x, y = 1, 0 | x, y = -y, x @ [x*y, x**2 + y**2 - 1, y**3 - y]
            roots of unity times a root @ x, y, z = 1, 0, 0 | x, y, z = y, z, 2*x @ [y*z, x*z, x*y]
            a cubic unit @ x, y, z = 0, 0, 1 | x, y, z = y, z, x + y + z @ [x**3 + 2*x**2*y + x**2*z + 2*x*y**2 - 2*x*y*z - x*z**2 + 2*y**3 - 2*y*z**2 + z**3 - 1]
            moments @ x, y = 0, 0 | x = x + 1 {1/2} x; y = y + 3 @ [E(y) - 6*E(x)]
            this start @ x, y = 3, 2 | x, y = x**2 + 2*y**2, 2*x*y @ [x**2 - 2*y**2 - 1]
            this symbolic start @ x, y = a, k*a | x, y = x**2, x*y @ [k*x - y]
            this start with long numbers @ x, y = 1, 10**40 + 1 | x, y = x**2 + x, x*y + y @ [10000000000000000000000000000000000000001*x - y]
            any branch with symbols @ a, b, p, q = X, Y, 1, 0 | if a > b:; a, p, q = 2*a - b, 2*p, 2*q - 1; else:; a, p = a + X, p + 1; end @ [b - Y, X*p + Y*q - a]
            sine and cosine @ | x, y = cos(x), sin(x) @ [x**2 + y**2 - 1 from 1]
            calls of different values @ | x = sin(t); t = t + x; y = cos(t) @ []
            """)
    void basis(String kind, String loop, String expected) {
        LoopReport report = analyze(brief(loop), 2);
        assertEquals(expected, Loops.invariants(report).toString());
        assertEquals(Optional.empty(), report.invariants().orElseThrow().whyIncomplete());
    }

    @Test
    void basesHiddenAmongDefectiveVariablesAreRelatedToo() {
        LoopReport report = analyze(
                brief(
                        "x, y, z = 1, 2, 0 | x, y, z = 10*x - 8*z + (x + y)**2, 2*y - (x + y)**2, 6*x - 4*z + (x + y)**2"),
                1);
        assertEquals(List.of("9*x**2 - 6*x*y - 24*x*z + y**2 + 8*y*z + 16*z**2 - x + z"), Loops.invariants(report));
    }

    @Test
    void aSumOfProductsOfTwoRecurrencesNeedsNoFieldOfBoth() {
        LoopReport report = analyze(
                brief(
                        "a, b, c, d, e = 1, 1, 1, 3, 0 | a, b, c, d, e = 3*a/5 - 4*b/5, 4*a/5 + 3*b/5, d, d - 2*c, e + b*c + c*d"),
                1);
        assertEquals(Optional.empty(), report.invariants().orElseThrow().whyIncomplete());
        assertEquals(3, Loops.invariants(report).size());
        Loops.assertHolds(Loops.invariants(report), "a**2 + b**2 - 2");
    }

    @Test
    void fibonacciThatIsForcedByACubeKeepsCassinisIdentityForEveryStart() {
        Invariants ideal = analyze(brief("| i, a, b = i + 1, b, a + b + i**3"), 1)
                .invariants()
                .orElseThrow();
        assertTrue(ideal.exact());
        assertEquals(1, ideal.basis().size());
        Map<String, Long> point = Map.of("i", 2L, "a", -7L, "b", 5L, "i0", -1L, "a0", 3L, "b0", 4L);
        double value = new FormulaValues(name -> Optional.of(BigDecimal.valueOf(point.get(name))), Budget.unlimited())
                .at(ideal.basis().get(0).polynomial(), "n", 0);
        assertEquals(Math.abs(cassini(2, -7, 5) - cassini(-1, 3, 4)), Math.abs(value));
    }

    /** With n³ + 3n² + 15n + 31 added, the sequence follows Fibonacci's own recurrence. */
    private static long cassini(long i, long a, long b) {
        LongUnaryOperator forced = n -> n * n * n + 3 * n * n + 15 * n + 31;
        long first = a + forced.applyAsLong(i);
        long second = b + forced.applyAsLong(i + 1);
        long norm = first * first + first * second - second * second;
        return norm * norm;
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '@', textBlock = """
        order 3, from any start @ | i = i + 1; a, b, c = b, c, a + b + c + i**2
        three probabilities @ x, y, z = 1, 1, 1 | x = x + 1 {p} x + 2; y = y + z + x**2 {q} y - z - x; z = z + y {r} z - y
        """)
    void aRecurrenceThatIsForcedByACounterKeepsItsNorm(String kind, String loop) {
        Invariants ideal = analyze(brief(loop), 1).invariants().orElseThrow();
        assertEquals(Optional.empty(), ideal.whyIncomplete());
        assertEquals(1, ideal.basis().size());
    }

    @Test
    void aQuinticNeedsNoSplittingField() {
        Invariants ideal = analyze(brief("a, b, c, d, e = 1, 0, 0, 0, 0 | a, b, c, d, e = b, c, d, e, a + b"), 1)
                .invariants()
                .orElseThrow();
        assertTrue(ideal.complete());
        assertTrue(SourceNotation.of(ideal.basis().get(0).polynomial()).startsWith("a**5 + 4*a**4*b"));
    }

    @Test
    void yagzhev9HasAnInvariantOfItsStartBeyondTheClosedForms() {
        Invariants ideal = analyze(Loops.example("yagzhev9"), 3).invariants().orElseThrow();
        assertTrue(ideal.complete());
        assertTrue(ideal.basis().stream()
                .anyMatch(invariant -> invariant.variables().equals(List.of("x8", "x9"))));
    }

    @Test
    void anIdealOutOfReachStillHasItsLinearPart() {
        LoopReport report = analyze(brief("| a, b, c, d, e, f, g = b, c, d, e, f, g, a"), 1);
        Loops.assertHolds(Loops.invariants(report), "a + b + c + d + e + f + g - a0 - b0 - c0 - d0 - e0 - f0 - g0");
    }

    @Test
    void namedConstantsLeaveTheIdealInDoubt() {
        assertFalse(analyze(brief("x, y = cos(pi/5), sin(pi/5) | x, y = x**2 - y**2, 2*x*y"), 2)
                .invariants()
                .orElseThrow()
                .complete());
    }

    @Test
    void aCoefficientThatThePrimeDividesMakesNoInvariant() {
        String prime = PrimeField.large().findFirst().orElseThrow().modulus().toString();
        for (String loop : List.of("x = 1 | x = x + P*x**2", "x = 1 | x = x**2/P + 1")) {
            LoopReport report = analyze(brief(loop.replace("P", prime)), 2);
            assertTrue(
                    report.complete()
                            && Loops.dimension(report) == 0
                            && report.invariants().orElseThrow().complete(),
                    loop);
            assertEquals(List.of(), Loops.invariants(report));
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '@', textBlock = """
        a threshold's probability @ x, y = 0, 0 | g = Normal(0, 1); if g < 1/2:; x = x + 1; end; y = y + 1 @ true
        a truncated draw @ x = 0 | g = TruncNormal(0, 1, 0, 1); x = x/2 + g**2 @ true
        a factor that is known not to be zero @ x, y = 0, 0 | x, y = x + cos(pi/5), y + x @ true
        a factor that is zero in truth @ x, y = 0, 1 | x, y = x + 4*cos(pi/5)**2 - 2*cos(pi/5) - 1, 2*y @ false
        a lead that is zero in truth @ y, x = 0, 0 | y, x = y + 1, x + 4*cos(pi/5)**2 - 2*cos(pi/5) - 1 @ false
        bases that are related in truth @ x, y = 1, 1 | x, y = 2*cos(pi/5)*x, (2*cos(pi/5) + 1)*y @ false
        a mixture that holds a constant @ x, y = 0, 1 | x, y = x + y**3 + cos(pi/5)*y**2, 2*y @ false
        """)
    void namedConstantsLeaveNoDoubtWhereTheyOnlyMixTheSequences(String kind, String loop, boolean complete) {
        assertEquals(
                complete, analyze(brief(loop), 1).invariants().orElseThrow().complete());
    }

    @Test
    void aBasisByDegreeThatIsDearGivesWayToATriangularOne() {
        String sums =
                "i, a, b, c = 0, 0, 0, 0 | i, a, b, c = i + 1, a + (0.1234567*i + 1)**7, b + (0.7654321*i - 1)**11, c + (0.3141592*i + 2)**13";
        Invariants ideal = analyze(brief(sums), 1).invariants().orElseThrow();
        assertTrue(ideal.exact());
        assertEquals(List.of(List.of("a", "b", "c"), List.of("i")), blocks(ideal));
        assertEquals(
                Set.of(List.of("i", "a"), List.of("i", "b"), List.of("i", "c")),
                ideal.basis().stream().map(Invariant::variables).collect(Collectors.toSet()));
    }

    @Test
    void withIrrationalBasesItGivesWayToOneOverTheCounter() {
        Invariants ideal = analyze(brief("i, b = 2, 1 | i = i + 1; a = a - b + i**3; b = b + a"), 1)
                .invariants()
                .orElseThrow();
        assertTrue(ideal.exact());
        assertEquals(List.of(List.of("b", "a"), List.of("i")), blocks(ideal));
        // The roots have order 6. Six points on a conic need it, a cubic and a quartic.
        assertEquals(3, ideal.basis().size());
    }

    @Test
    void anIdealOutOfReachKeepsTheRelationsOfItsSimpleSequences() {
        LoopReport report = analyze(
                brief(
                        "t, i, s, y, z = 0, 0, 0, 1, 1 | t = 1 - t; if t == 0:; i = i + 1; y = y + z + i**2 {p} y - z - i; z = z + y {q} z - y; end; s = s + i"),
                1);
        Loops.assertHolds(Loops.invariants(report), "E(t)**2 - E(t)");
        assertFalse(report.invariants().orElseThrow().complete());
    }

    private static List<List<String>> blocks(Invariants ideal) {
        return ideal.order().stream()
                .map(block -> block.stream().map(SourceNotation::of).toList())
                .toList();
    }
}
