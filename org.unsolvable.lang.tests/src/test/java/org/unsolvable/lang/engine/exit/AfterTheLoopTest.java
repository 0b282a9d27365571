package org.unsolvable.lang.engine.exit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.analysis.Loops;
import org.unsolvable.lang.analysis.ProgramAnalysis;
import org.unsolvable.lang.output.text.PlainText;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.AfterLoop;
import org.unsolvable.lang.report.Bounds;
import org.unsolvable.lang.report.ExitValue;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.SourceNotation;

/** The expected answers were worked out by hand, or are classical. A semicolon ends a line. */
class AfterTheLoopTest {
    private static final Options OPTIONS =
            Options.DEFAULT.withDegree(1).withAfterLoop(true).forPrograms();

    private static Report analyze(String text, Options options, String goals) {
        List<Goal> asked = Stream.of(goals.split(";"))
                .filter(goal -> !goal.isBlank())
                .map(goal -> Loops.LANGUAGE.parseGoal(goal.strip()).value().orElseThrow())
                .toList();
        Report report = ProgramAnalysis.analyze(
                Loops.program(text.replaceAll("; *", "\n") + "\n"), options.withGoals(asked), Budget.unlimited());
        assertEquals(
                List.of(),
                report.diagnostics().stream()
                        .filter(note -> note.code().equals(Diagnostic.INTERNAL))
                        .toList());
        return report;
    }

    private static String text(Optional<Formula> value, Optional<Bounds> bounds, List<Assumption> assumed) {
        String found = value.map(SourceNotation::of)
                .or(() ->
                        bounds.map(both -> both.lower().map(SourceNotation::of).orElse("") + ".."
                                + both.upper().map(SourceNotation::of).orElse("")))
                .orElse("?");
        return found
                + assumed.stream()
                        .map(assumption -> " if " + assumption.source())
                        .collect(Collectors.joining());
    }

    private static String text(List<ExitValue> values) {
        return values.stream()
                .map(value -> text(value.value(), value.bounds(), value.assumptions()))
                .collect(Collectors.joining("; "));
    }

    private static void check(String program, String goals, String iterations, String values) {
        Termination found = analyze(program, OPTIONS, goals).termination().orElseThrow();
        assertEquals(
                iterations + " | " + values,
                text(
                                found.expectedIterations(),
                                found.expectedIterationsBounds(),
                                found.after().assumptions()) + " | "
                        + text(found.after().values()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t = DiscreteUniform(1, 6); while t % 6 != 0:; t = t + DiscreteUniform(1, 6); end | E(t); E(t // 6) | 5 | 21; 7/2
            m = 5; a, b = 0, 1; while (a + b) % m != 0:; a = a + 1 {1/2} a; b = b + 2 {1/2} b; end | E(a*b) | 256/41 | 53268/1681
            x = 1; while x % 5 != 0:; x = 3*x + DiscreteUniform(0, 2); end | E(x) | 21/4 | oo
            """)
    void aRemainderIsAState(String program, String goals, String iterations, String values) {
        check(program, goals, iterations, values);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            types; N : Nat; K : Nat; end; assume 1 <= K && K <= N; c = N + 1; while c > K:; c = DiscreteUniform(1, N); end | E(c) | N/K | K/2 + 1/2
            types; N : Nat; K : Nat; end; assume 1 <= K && K <= N; c, s = 0, 0; while c != K:; c = DiscreteUniform(1, N); s = s + c; end | E(s) | N | N*(N + 1)/2
            types; N : Nat; K : Nat; end; assume N >= 1; d = 0; while d == 0:; c = DiscreteUniform(1, N); if c <= K:; d = 1; end; end | E(d) | N/K if K > 0 if N > K | 1 if K > 0 if N > K
            types; N : Nat; K : Nat; end; assume 2*K > N && K <= N; x = 3; while x > 0:; c = DiscreteUniform(1, N); if c <= K:; x = x - 1; else:; x = x + 1; end; end | E(x) | 3*N/(2*K - N) | 0
            """)
    void aComparedDrawIsACoinAndKeepsItsValue(String program, String goals, String iterations, String values) {
        check(program, goals, iterations, values);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            l, s = 0, 0; while l == 0 && s < 20000:; l = Bernoulli(1/10000); s = s + 1; end | E(l) | 10000 - 10000*(9999/10000)**20000 | 1 - (9999/10000)**20000
            types; N : Nat; end; b = 0; for i in range(N):; k, ok = 0, 0; while ok == 0 && k < 3:; ok = Bernoulli(3/4); k = k + 1; end; if ok == 0:; b = 1; break; end; end | E(b) | 148 - 148*(63/64)**N | 1 - (63/64)**N
            types; N : Nat; end; d = 0; for i in range(N):; l = Bernoulli(1/3); if l == 1:; break; end; d = d + 1; end | P(d == N) | 3 - 3*(2/3)**N | (2/3)**N
            types; N : Nat; end; l, s = 5, N; while l != 1 && s > 0:; l = Bernoulli(1/3); s = s - 1; end | E(l) | 3 - 3*(2/3)**N | 1 - (2/3)**N if N >= 1
            """)
    void aLongCounterIsLeaptOver(String program, String goals, String iterations, String values) {
        check(program, goals, iterations, values);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p, t, w = 1, 0, 0; while t == 0:; t = Bernoulli(1/2); p = 2*p; end; while p > 0:; p = p - 3; w = w + 1; end | E(w); E(p) | oo | oo; -4/3
            p, t, w = 1, 0, 0; while t == 0:; t = Bernoulli(2/3); p = 2*p; end; while p > 0:; p = p - 1; w = w + 1; end | E(w); Var(w) | 11/2 | 4; oo
            """)
    void aCountedLoopIsReplacedByItsEffect(String program, String goals, String iterations, String values) {
        check(program, goals, iterations, values);
    }

    @Test
    void aClaimReadsTheDigitsOfAPower() {
        Report report = analyze(
                "l, s = 0, 0; while l == 0 && s < 20000:; l = Bernoulli(1/10000); s = s + 1; end;"
                        + " assert E(l) > 0.8646; assert E(l) > 0.8647",
                OPTIONS,
                "E(l)");
        assertEquals(
                List.of(Verdict.Status.PROVED, Verdict.Status.REFUTED),
                report.claims().stream().map(Verdict::status).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        s, t = 0, 0; while s < 2:; s = s + 1 {1/2} 0; t = t + 1; end | Var(t); P(t <= 3); k3(t) | 6 | 22; 3/8; 210
        assume p > 0; t, d = 0, 0; while d == 0:; d = Bernoulli(p); t = t + 1; end | E(t); d(E(t), p) | 1/p | 1/p; -1/p**2
        t, d = 0, 0; while d == 0:; d = Bernoulli(p); t = t + c; end | E(t) | 1/p if p > 0 if p < 1 | c/p if p > 0 if p < 1
        x, y, d = 1, 2, 0; while d == 0:; x, y = x + y**2 + 1, y - y**2; d = Bernoulli(1/4); end | E(x + y); E(x) | 4 | 7; ?
        x, y = 0, 0; while x == y:; x = 0 {p} 1; y = 0 {p} 1; end | E(x) | 1/(2*p*(1 - p)) if p > 0 if p < 1 | 1/2 if p > 0 if p < 1
        u, s = 0, 0; while u < 3/4:; u = Uniform(0, 1); s = s + u; end | E(u); E(s) | 4 | 7/8; 2
        h = 0; while h < 5:; h = h + 1 {1 - h/5} h; end | E(h) | 137/12 | 5
        x, k = 1, 0; while x != 0:; if x == 1:; x = 0 {1/3} 1 {1/3} 2; end; k = k + 1; end | E(k) | oo | 3/2
        """)
    void aFiniteChainIsSolvedExactly(String program, String goals, String iterations, String values) {
        check(program, goals, iterations, values);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        g, b, w = 0, 1, 0; while w == 0:; w = Bernoulli(1/2); g = g + (2*w - 1)*b; b = 2*b; end | E(g); E(b); E(1 - b) | 2 | 1; oo; -oo
        x, d = 1, 0; while d == 0:; x = 3*x/2; d = Bernoulli(1/2); end | E(x); Var(x) | 2 | 3; oo
        x, d = 1, 0; while d == 0:; x = 2*x {1/2} -2*x; d = Bernoulli(1/2); end | E(x); E(x**2) | 2 | ?; oo
        x, d = 1, 0; while d == 0:; x = c*x; d = Bernoulli(1/2); end | E(x) | 2 | ?
        """)
    void aSolutionCountsOnlyIfItsSeriesConverges(String program, String goals, String iterations, String values) {
        check(program, goals, iterations, values);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        types; a : Int; N : Int; end; assume 0 < a && a < N; m = a; while m > 0 && m < N:; m = m + 1 {1/2} m - 1; end | P(m == N) | a*(N - a) | a/N
        types; a : Nat; end; assume a < 20; m = a; while m > 0 && m < 20:; m = m + 1 {1/3} m - 1; end | P(m == 20) | 3*a - 4*2**a/69905 + 4/69905 | 2**a/1048575 - 1/1048575
        types; a : Int; end; x, k = a, 0; while x > 0:; x = x - 1 {3/4} x + 1; k = k + 1; end | Var(k) | 2*Max(a, 0) | 6*Max(a, 0)
        x, k = 1, 0; while x > 0:; x = x + 1 {1/2} x - 1; k = k + 1; end | E(x); E(k) | oo | 0; oo
        x, k = 3, 0; while x > 0:; x = x + 1 {2/3} x - 1; k = k + 1; end | E(k); Var(k) | oo | 9; 72
        x, k = 0, 0; while x < 1:; x = x + Uniform(0, 1); k = k + 1; end | E(x); Var(k) | 2..4 | 1..2; ..40/3
        x, y = 1, 1; while x > 0:; x = x - 1 {3/4} x + 1; y = 3*y {1/2} -y; end | E(y) | 2 | ?
        k = 0; x = 0 {1/2} 1; while x != 1:; x, k = x - 1, k + 1; end | E(k) | ? | 0
        x, k = 1, 0; while x > 0:; k = k + x; x = x + 1 {1/2} 0; end | E(k) | 2 | 4
        types; a : Nat; end; x, k = a, 0; while x > 0:; x = x - 1 {1/2} x; k = k + 1; end; y = k; while y > 0:; y = y - 1 {2/3} y + 1; k = k + 1; end | E(k) | 8*a | 8*a
        """)
    void optionalStoppingHasItsConditionsProved(String program, String goals, String iterations, String values) {
        check(program, goals, iterations, values);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        types; N : Nat; end; i, s, p = 0, 0, 1; while i < N:; i = i + 1; s = s + i; p = 2*p; end | s; p | N | N*(N + 1)/2; 2**N
        i = 0; while i < N:; i = i + 2; end | i | Max(ceiling(N/2), 0) | 2*Max(ceiling(N/2), 0)
        types; a : Nat; b : Nat; end; assume b > 0; r, q = a, 0; while r >= b:; r, q = r - b, q + 1; end | q | floor(a/b) | floor(a/b)
        types; N : Nat; end; s = 0; for i in range(N):; for j in range(i):; s = s + 1; end; end | s; i | N*(N + 1)/2 | N*(N - 1)/2; ?
        types; N : Nat; end; x, k = N, 0; while x != 0:; x, k = x - 2, k + 1; end | k | ? | N/2
        x, k = 27, 0; while x != 1:; if x % 2 == 0:; x = x div 2; else:; x = 3*x + 1; end; k = k + 1; end | k | 111 | 111
        """)
    void aDeterministicProgramGetsItsFinalValues(String program, String goals, String iterations, String values) {
        check(program, goals, iterations, values);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        x = 1; while x > 0:; x = x + 1 {2/3} x - 1; end | 1/2
        x = 1; while x > 0:; x = x + 2 {1/2} x - 1; end | (sqrt(5) - 1)/2
        x = 1; while x != 0:; if x == 1:; x = 0 {1/4} 2; end; end | 1/4
        x = 1; while x > 0:; x = x + 1 {1/2} x; end | 0
        x = 1; while x > 0:; x = x + 3 {1/2} x - 2; end | ?
        """)
    void theProbabilityOfEndingIsExactOrAbsent(String program, String probability) {
        assertEquals(
                probability,
                text(
                        analyze(program, OPTIONS, "E(1)")
                                .termination()
                                .orElseThrow()
                                .probability(),
                        Optional.empty(),
                        List.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        x, y = 3, 0; while x > 0:; x = x - 1 {2/3} x + 1; y = y*y + x; end; y = 5 | E(y) | 9 | 5
        d, t = 0, 0; while d == 0:; u = Normal(t, 1); u = DiscreteUniform(1, 6); t = t + u; d = Bernoulli(1/2); end | E(t) | 2 | 7
        """)
    void aValueThatIsOverwrittenUnreadIsNoObstacle(String program, String goals, String iterations, String values) {
        check(program, goals, iterations, values);
    }

    @Test
    void aDrawThatFaultsCountsAlthoughNothingReadsIt() {
        Report report = analyze(
                "d, k = 0, 0; while d == 0:; k = k + 1; u = Bernoulli(k); d = Bernoulli(1/2); end", OPTIONS, "E(k)");
        assertEquals("1", text(report.termination().orElseThrow().after().values()));
    }

    @Test
    void anAssertionAboutMeansIsDecided() {
        Report report = analyze(
                "types; N : Nat; end; s, k = 0, 0; while s < N:; s = s + DiscreteUniform(1, 6); k = k + 1; end;"
                        + "assert 7*E(k) >= 2*N; assert E(s) > N + 5; assert E(s) == N + 1; t = 0; d = 0;"
                        + "while d == 0:; d = Bernoulli(1/6); t = t + N; end; assert E(t) == 6*N; assert E(t) == 6",
                OPTIONS.withAfterLoop(false),
                "");
        assertEquals(
                "[PROVED, REFUTED, UNKNOWN, PROVED, REFUTED]",
                report.claims().stream().map(Verdict::status).toList().toString());
        assertEquals(
                List.of(Diagnostic.REFUTED_CLAIM, Diagnostic.UNKNOWN_CLAIM, Diagnostic.REFUTED_CLAIM),
                report.notes().stream()
                        .map(Diagnostic::code)
                        .filter(code -> code.contains("claim"))
                        .toList());
    }

    @Test
    void aLargeChainIsSteppedInPlaceOfAClosedForm() {
        Report report = analyze(
                "x, k = 2, 0; while x > 0 && x < 30:; x = x + 1 {1/2} x - 1; k = k + 1; end",
                OPTIONS.withAt(4),
                "E(k); P(x == 0)");
        AfterLoop after = report.termination().orElseThrow().after();
        assertEquals("56; 14/15", text(after.values()));
        assertEquals("7/2; 3/8", text(after.stepped()));
        assertEquals(Optional.empty(), report.first().solvableLoop());
        assertTrue(Loops.goals(report.first()).get(0).contains("too large to be of use"));
    }

    /** Its states are one cycle, too long for a search that recurses. */
    @Test
    void aChainOfTenThousandStatesIsSolved() {
        check("x = 3; while x > 0 && x < 10001:; x = x + 1 {1/2} x - 1; end", "E(1)", "29994", "1");
    }

    @Test
    void aChainDecidesWhatNoRankDoes() {
        Report report = analyze(
                "x = 1; while x != 0:; x = (7*x + 1) % 60 {1/2} (7*x + 2) % 60; end", OPTIONS.withAfterLoop(false), "");
        assertEquals(
                Termination.Ending.FINITE_MEAN,
                report.termination().orElseThrow().verdict());
    }

    @Test
    void callsWithinCallsAreGivenUp() {
        Report report = ProgramAnalysis.analyze(
                Loops.program("i, x = 0, 1\nwhile i < 60:\ni, x = i + 1, sin(x) + cos(x)\nend\n"),
                Options.DEFAULT,
                Budget.unlimited());
        String text = PlainText.of(report);
        assertTrue(text.contains("i = 60") && text.length() < 2000, text);
    }
}
