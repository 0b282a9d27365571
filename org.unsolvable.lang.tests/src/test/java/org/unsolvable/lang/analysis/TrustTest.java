package org.unsolvable.lang.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.output.text.Findings;
import org.unsolvable.lang.output.text.Hover;
import org.unsolvable.lang.output.text.Markdown;
import org.unsolvable.lang.output.text.PlainText;
import org.unsolvable.lang.output.text.SolvableLoopFile;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.report.Guard;
import org.unsolvable.lang.report.Invariant;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.SourceNotation;

/** An answer must be about the user's loop, and say what it takes for granted. */
class TrustTest {
    private static LoopReport analyze(String loop) {
        return Loops.analyze(Loops.brief(loop), 2);
    }

    private static List<String> codes(LoopReport report, Diagnostic.Severity severity) {
        return report.diagnostics().stream()
                .filter(found -> found.severity() == severity)
                .map(Diagnostic::code)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            x = 0; while x < 1:; x = x + 1 {1/2} x @ FOLLOWED @ x = 1 - (1/2)**n
            x = 1; while x > 0 && x < 3:; x = x + 1 {1/2} x - 1 @ FOLLOWED @ x = 1
            x = 5; while x > 0:; x = x + 1 {1/4} x - 1 @ LEFT_ASIDE @ x = 5 - n/2
            x = 0; while x < 10:; x = x + 1 @ LEFT_ASIDE @ x = n
            x = 0; while *:; x = x + 1 {1/2} x @ NONE @ x = n/2
            """)
    void aGuardIsFollowedWhereItCanBe(String loop, Guard guard, String closedForm) {
        LoopReport report = analyze(loop);
        assertEquals(guard, report.structure().guard());
        Loops.assertHolds(Loops.closedForms(report), closedForm);
        assertEquals(
                report.structure().isWithoutGuard(),
                codes(report, Diagnostic.Severity.WARNING).contains(Diagnostic.GUARD_LEFT_ASIDE));
    }

    @Test
    void everyFigureOfAnotherLoopSaysSo() {
        LoopReport report = Loops.analyze(
                Loops.brief("x, y = 5, 0; while x > 0:; x = x + 1 {1/4} x - 1; y = y + 1"),
                Options.DEFAULT
                        .withAt(3)
                        .withGoals(List.of(
                                Loops.LANGUAGE.parseGoal("c2(x)").value().orElseThrow(),
                                Loops.LANGUAGE.parseGoal("y").value().orElseThrow())));
        List<String> figures = Stream.of(
                        PlainText.of(Findings.of(report, OptionalInt.of(3))),
                        PlainText.of(Hover.ofLoop(report)),
                        PlainText.of(Hover.ofVariable(report, "x").orElseThrow()),
                        Markdown.document("a.loop", Report.of(report)),
                        SolvableLoopFile.of(report))
                .flatMap(String::lines)
                .filter(line -> line.matches(".*(E\\(|c2\\(|stand for).*"))
                .toList();
        assertTrue(figures.size() > 15, figures::toString);
        figures.forEach(line -> assertEquals(
                1,
                Stream.of("without the guard", "with the guard", "at the end")
                        .filter(line::contains)
                        .count(),
                line));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            k = 0; while k < 10:; k = k + 1
            k = 0; while k < 10:; k = k + 1 {1/2} k
            | k = 10 - k
            """)
    void aTypeIsConfirmedWithTheGuardAndItsOwnStart(String loop) {
        assertEquals(
                List.of(),
                codes(
                        Loops.analyze("types\nk : FiniteRange(0, 10)\nend\n" + Loops.brief(loop), 1),
                        Diagnostic.Severity.WARNING));
    }

    @Test
    void aClaimIsJudgedOnTheStartsThatTheTypesAllow() {
        LoopReport report = Loops.analyze(
                "types\nb : Finite(0, 1)\nend\n" + Loops.brief("| invariant b**2 == b; invariant b == 0; b = 1 - b"),
                1);
        assertEquals(
                List.of(Verdict.Status.PROVED, Verdict.Status.REFUTED),
                report.claims().stream().map(Verdict::status).toList());
        assertEquals(
                "it fails at iteration 0, where b = 1", report.claims().get(1).explanation());
        assertEquals(
                List.of("b0 == 0 || b0 == 1"),
                report.assumptions().stream().map(Assumption::source).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            | x = 1 {p} 0 @ p >= 0, p <= 1 @ false
            | x = 1 {p} 2 {q} 3 @ p >= 0, q >= 0, p + q <= 1 @ false
            | x = Normal(0, s**2) @ `` @ false
            | x = DiscreteUniform(1, N) @ mod(N, 1) == 0, N >= 1 @ false
            v = 1 | v = v + 1; x = Normal(0, v); k = DiscreteUniform(1, v) @ `` @ false
            | g = Exponential(1); x = Uniform(g, 2*g) @ `` @ false
            v = 0 | v = v + 1 {1/2} v - 1; if v > 0:; x = Gamma(v, 1); end @ `` @ false
            v = 3 | v = v - 1; x = Normal(0, v) @ v >= 0  # in line 3 @ true
            | x = Normal(0, -1 - s**2) @ s**2 <= -1 @ true
            | x = 1 {p} 2 {2 - p} 3 @ p >= 0, p <= 2 @ true
            | x = 1 {p + 2} 0; y = Normal(0, p) @ p >= -2, p <= -1, p >= 0 @ true
            """)
    void whatADrawNeedsIsProvedOrAssumed(String loop, String assumptions, boolean impossible) {
        LoopReport report = analyze(loop);
        assertEquals(
                assumptions,
                report.assumptions().stream().map(Assumption::source).collect(Collectors.joining(", ")));
        assertEquals(impossible, codes(report, Diagnostic.Severity.WARNING).contains("impossible-draw"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            x = 1 | x = 2*x @ true @ none, of any degree
            x, y = 1, 0 | x, y = x*cos(t) - y*sin(t), x*sin(t) + y*cos(t) @ true @ x² + y² = 1
            x, y = 2, 16 | x, y = x**2, y**2 @ false @ none up to degree 2
            x, y = 0, 0 | x = x + 1; y = y + cos(x) @ false @ none found, as the call in line 3 is taken as any value
            x, y = 0, 0 | x = x + 1; if x**2 > 3*y:; y = y + x; end @ false @ none found, as the condition in line 3 is taken as a free choice
            x = 0; while x < N:; x = x + 1 @ false @ none found, as the guard is left aside
            """)
    void noneIsSaidOnlyWhereItIsProved(String loop, boolean exact, String words) {
        LoopReport report = analyze(loop);
        assertEquals(exact, report.invariants().orElseThrow().exact());
        String text = PlainText.of(Findings.of(report));
        assertTrue(text.contains((exact ? "Invariants\n  " : "Polynomial invariants: ") + words), text);
    }

    @Test
    void aClaimThatTheIdealHoldsIsProvedHoweverLongItsOwnProof() {
        String loop = "x, y, u, v = 3, 3, 1, 1 | %sx, y = y, y - x/2; u, v = v, v - u/2 + x";
        List<Invariant> basis =
                analyze(loop.formatted("")).invariants().orElseThrow().basis();
        String claims = basis.stream()
                .map(found -> "invariant " + SourceNotation.ofClaim(found.polynomial()) + " == 0; ")
                .collect(Collectors.joining());
        assertFalse(basis.isEmpty());
        assertEquals(
                Collections.nCopies(basis.size(), Verdict.Status.PROVED),
                analyze(loop.formatted(claims)).claims().stream()
                        .map(Verdict::status)
                        .toList());
    }
}
