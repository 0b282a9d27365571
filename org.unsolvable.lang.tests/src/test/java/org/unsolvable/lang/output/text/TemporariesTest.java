package org.unsolvable.lang.output.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.formula.SourceNotation;

/** What only restates an assignment is folded away, and stays out of the solvable loop. */
class TemporariesTest {
    private static final String HUNT =
            "u, v, t = 10, 2, 0; while true:; t = t + 1; eaten = u*v/10; u = 2*u - eaten; v = 2*v + eaten + t; end";

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            K = 2; x = 0; while true:; t = K*x; x = t + 1; y = x; end @ K CONSTANT, x STATE, t TEMPORARY, y OUTPUT
            d = 0; while d == 0:; u = Bernoulli(1/2); d = u; end @ d STATE, u TEMPORARY
            x = 0; while x < 5:; t = x + 1; x = t; end; assert t > 0 @ x STATE, t STATE
            x = 1; while true:; x = sin(x); end @ x STATE
            x = 0; while true:; if *:; t = x; end; x = t; end @ x STATE, t STATE
            c = Bernoulli(1/2); x = 0; while true:; x = x + c; end @ c STATE, x STATE
            """)
    void eachVariableHasItsRole(String program, String roles) {
        assertEquals(
                roles,
                Answers.of(program).first().structure().variables().stream()
                        .map(variable -> variable.name() + " " + variable.role())
                        .collect(Collectors.joining(", ")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            u, v, t = 10, 2, 0; while true:; t = t + 1; e = u*v/10; u = 2*u - e; v = 2*v + e + t; end @ t, s = 0, 12; t, s = t + 1, 2*s + t + 1
            b, g = 0.3, 0.1; S, I, R = 99, 1, 0; while true:; i = b*S*I; r = g*I; S = S - i; I = I + i - r; R = R + r; end @ s = 100; s = s
            x = 0; while true:; d = Normal(1, 4); x = x/2 + d; end @ x = 0; x = x/2 + 1
            a, b = 0, 1; while true:; t = a + b; a = b; b = t; end @ a, b = 0, 1; a, b = b, b + a
            x = 0; while true:; x = x + 1; y = 2*x; end @ x, y = 0, 0; x, y = x + 1, 2*x + 2
            while true:; x, y = cos(x), sin(x); end @ s = x0**2; s = 1
            """)
    void theSolvableLoopIsTheOneByHand(String program, String expected) {
        assertEquals(
                expected,
                Answers.of(program)
                        .first()
                        .tellingLoop()
                        .orElseThrow()
                        .source()
                        .replace("\nwhile true:\n    ", "; ")
                        .replace("\nend\n", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            K, x = 3, 0; while true:; x = x + K; end @ K: K; x: x
            while true:; d = Bernoulli(1/2); x = x + d; end @ d: d; x: x
            while true:; x, y = cos(x), sin(x); end @ s1: x**2 + y**2; s2: x**3 + x*y**2 - x; s3: x**2*y + y**3 - y
            h, t = 0, 0; while h < 2:; h = h + 1 {1/2} 0; t = t + 1; end @ h: h; t: t; s: h**2
            a, b = 0, 1; while true:; t = a + b; a = b; b = t; end @ a: a; b: b
            """)
    void programsLoseOnlyWhatRestatesADefinition(String program, String models) {
        assertEquals(
                models,
                Answers.of(program).first().solvableLoop().orElseThrow().variables().stream()
                        .map(variable -> variable.name() + ": "
                                + SourceNotation.of(variable.model().orElseThrow()))
                        .collect(Collectors.joining("; ")));
    }

    @Test
    void aVariableWithFewValuesGivesProbabilitiesAndNoPowers() {
        assertEquals(
                """
        # s stands for P(r == 6)
        # r, k stand for their expected values
        r, k, s = 0, 0, 0
        while true:
            r, k, s = 5*s/2 + 7/2, k - s + 1, 5*s/6 + 1/6
        end
        """,
                SolvableLoopFile.of(
                        Answers.of("r, k = 0, 0; while r != 6:; r = DiscreteUniform(1, 6); k = k + 1; end")));
    }

    @Test
    void aStartThatIsLeftOutMakesTheLoopHoldFromIterationOne() {
        assertEquals(
                1,
                Answers.of("x = 0; while true:; x = x + 1; y = 2*x; end")
                        .first()
                        .tellingLoop()
                        .orElseThrow()
                        .validFrom());
        assertEquals(0, Answers.of(HUNT).first().tellingLoop().orElseThrow().validFrom());
    }

    @Test
    void aStartThatTheProgramReadsStays() {
        assertTrue(Answers.of("x = y; while true:; x = x + 1; y = 2*x; end")
                .first()
                .tellingLoop()
                .orElseThrow()
                .source()
                .startsWith("x, y = y0, y0"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            x = 1/5; while true:; r = Uniform(2, 3); x = r*x*(1 - x); end @ ) =
            r, K = 1/2, 100; x = 10; while true:; x = x + r*x*(1 - x/K) + Normal(0, 1); end @ = 100
            x, y = 1, 1; while true:; x = x + x*y; y = y - x*x; total = x + y; end @ = 0
            x = 1; while true:; x = x*x + 1; r = Normal(0, 1); end @ xr
            """)
    void thePageHasNoRestatement(String program, String restatement) {
        String page = Answers.page(program);
        assertFalse(page.contains(restatement), page);
        assertTrue(PlainText.of(Answers.of(program)).contains(restatement));
    }

    @Test
    void nobodyIsAskedForTheStartOfATemporary() {
        Report report = Answers.of(HUNT);
        String hover = PlainText.of(Hover.ofVariable(report.first(), "eaten").orElseThrow());
        assertTrue(hover.startsWith("eaten is a temporary"), hover);
        String all = Answers.page(HUNT)
                + SolvableLoopFile.of(report)
                + hover
                + PlainText.of(Hover.ofVariable(report.first(), "u").orElseThrow());
        assertFalse(all.contains("eaten0") || all.contains("eaten₀") || all.contains("eaten²"), all);
    }

    /** Its multipliers are irrational, so no eigenvector sets these combinations apart. */
    @Test
    void noResultHidesBehindATemporary() {
        Report report = Answers.of(
                "a, b, c, d = 1, 0, 0, 1; while true:; q = a*c; t = a + b; a, b, c, d = c + d + q, -q, t + c + d + q**2, -q**2; end");
        assertEquals(
                Set.of("a + b", "c + d"),
                report.first().closedForms().stream()
                        .filter(form -> !form.incidental()
                                && !form.derived()
                                && form.variables().size() == 2)
                        .map(form -> SourceNotation.of(form.polynomial()))
                        .filter(text -> !text.contains("*"))
                        .collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            t, w = 1, 0; while true:; a = sin(t); w = w - a; t = t + w; end @ w, t
            t, x = 0, 0; while true:; t = t + 1; x = x + sin(t); end @ ''
            x = 0; while true:; y = 1; y = y + k; x = exp(y); y = x; end @ ''
            x, z = 1, 0; while true:; x = cos(x); z = z + x; end @ x
            """)
    void aVariableThatFeedsBackThroughACallIsMarked(String program, String marked) {
        LoopReport report = Answers.of(program).first();
        assertEquals(
                marked,
                report.diagnostics().stream()
                        .filter(found -> found.code().equals(Diagnostic.NON_LINEAR))
                        .map(found -> found.message().split(" ")[0])
                        .collect(Collectors.joining(", ")));
        assertEquals(List.of(), report.structure().defective());
    }
}
