package org.unsolvable.lang.tools.c;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.unsolvable.lang.analysis.ProgramAnalysis;
import org.unsolvable.lang.frontend.c.lowering.SignedIntegers;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.output.c.AnnotatedC;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Bounds;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.report.formula.SourceNotation;
import org.unsolvable.lang.tools.editor.LoopLanguage;

/** What is said of the assertions of C files. */
class CVerdictsTest {
    private static final LoopLanguage LANGUAGE = new LoopLanguage();
    private static final Options OPTIONS = Options.DEFAULT.withDegree(1).forPrograms();

    private static final CSettings UNBOUNDED = new CSettings(Optional.empty(), Long.SIZE, SignedIntegers.UNBOUNDED);

    private static Report report(String text, CSettings settings) {
        return new CFile("a.c", text, settings)
                .analyze(OPTIONS, Budget.unlimited())
                .report();
    }

    private static String verdicts(Report report) {
        assertFalse(report.hasErrors(), report.diagnostics()::toString);
        return report.claims().stream()
                .map(verdict -> verdict.status().name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        int n, i = 0; assume(n >= 0); while (i < n) i++; assert(i == n);                          ~ proved
        int x = 1; while (unknown()) x -= 2; assert(x % 2 == 1);                                  ~ refuted
        unsigned char x = 250; x += 10; assert(x == 4);                                           ~ proved
        int x = -1; unsigned y = 1; assert(x < y);                                                ~ refuted
        int x; assert(x <= INT_MAX); x++; assert(x <= INT_MAX);                                   ~ proved proved
        int x; assert(x < INT_MAX);                                                               ~ refuted
        int x; assert(x > 0); assert(x >= 0);                                                     ~ refuted proved
        int x; if (x < 0) abort(); if (x == -1) reach_error(); return 0; assert(0);               ~ proved proved
        double x = 0.1; assert(x + 0.2 == 0.3);                                                   ~ unknown
        double x = 1e30; assert(x + 1 != x);                                                      ~ unknown
        double x = 1e30; assert(x + 1 == x);                                                      ~ unknown
        double x; assert(x == x);                                                                 ~ unknown
        float x = 16777216; x++; assert(x > 16777216);                                            ~ unknown
        double x = 2; int k = 3; double y = 0.1 * k; assert(x * k == 6);                          ~ proved
        int a[2]; a[0] = 1; assert(a[0] == 1);                                                    ~ unknown
        int a[2], x = 1; a[0] = 1; int y = a[0] ^ 2; assert(x == 2);                              ~ refuted
        int x = 1; fatal(); assert(x == 1); assert(x == 2);                                       ~ proved unknown
        volatile int v = 0; assert(v == 0);                                                       ~ unknown
        int x = 0; scanf("%d", &x); assert(x == 0);                                               ~ refuted
        int x, y = 6 / (x > 0 ? 3 : 0); assert(y == 2);                                           ~ proved
        """)
    void aVerdictHoldsForC(String body, String expected) {
        theEdgesOfCAreModelledOrRefused(new CSample(expected, "int main() { " + body + " }"));
    }

    @ParameterizedTest
    @MethodSource("org.unsolvable.lang.tools.c.CSample#all")
    void theEdgesOfCAreModelledOrRefused(CSample sample) {
        Report report = report(sample.text(), CSettings.DEFAULT);
        if (sample.expected().startsWith("@")) {
            Diagnostic first = report.diagnostics().get(0);
            assertTrue(report.hasErrors() && first.code().startsWith("c-"), first::toString);
            assertEquals(
                    sample.text().indexOf(sample.expected().substring(1)),
                    first.span().offset(),
                    first::toString);
        } else {
            assertEquals(sample.expected(), verdicts(report), sample.text());
            theImportRefutesNoMore(sample.text(), report);
        }
    }

    /** Nor does it leave out an assertion that has a verdict in C. */
    private static void theImportRefutesNoMore(String text, Report ofC) {
        Parsed<String> imported = new CFile("a.c", text, CSettings.DEFAULT).asLoop(Budget.unlimited());
        long omitted = imported.diagnostics().stream()
                .filter(note -> note.message().contains("left out"))
                .count();
        assertTrue(
                omitted <= count(ofC, Verdict.Status.UNKNOWN)
                        && (omitted > 0 || imported.value().isPresent()),
                text);
        imported.value().ifPresent(loop -> {
            Program program = LANGUAGE.parse(loop).value().orElseThrow(() -> new AssertionError(loop));
            Report report = ProgramAnalysis.analyze(program, OPTIONS, Budget.unlimited());
            assertTrue(count(report, Verdict.Status.REFUTED) <= count(ofC, Verdict.Status.REFUTED), loop);
        });
    }

    private static long count(Report report, Verdict.Status status) {
        return report.claims().stream()
                .filter(verdict -> verdict.status() == status)
                .count();
    }

    @Test
    void anAssertionInAFunctionGetsTheWorstVerdictOfItsCalls() {
        String check = "void check(int v) {\n assert(v > 0); }\n";
        Report broken = report(check + "int main() { check(1); check(0); check(2); }", CSettings.DEFAULT);
        assertEquals("refuted", verdicts(broken));
        assertEquals(2, broken.claims().get(0).span().line());
        assertEquals("proved", verdicts(report(check + "int main() { check(1); check(2); }", CSettings.DEFAULT)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        positive(n); down(n);  ~ SURELY
        positive(n) + down(n); ~ UNKNOWN
        n = 1; while (n > 0) n = 1; ~ MAY_NOT_END
        while (n > 0) n = 1;   ~ UNKNOWN
        """)
    void terminationRestsOnNoOrderOfEvaluationAndNoRunThatCLacks(String body, Termination.Ending expected) {
        String text = "int positive(int n) { assume(n > 0); return 0; } int down(int n) { while (n) n--; return 0; }"
                + "int main() { int n; " + body + " }";
        Report report = new CFile("a.c", text, CSettings.DEFAULT)
                .analyze(Options.DEFAULT.withDegree(1).withAfterLoop(true).forPrograms(), Budget.unlimited())
                .report();
        assertEquals(Optional.of(expected), report.termination().map(Termination::verdict));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            int x; assert(x <= INT_MAX);                                          ~ refuted
            int x = INT_MAX; x++; assert(x == 2147483648);                        ~ proved
            int x = 200; char c = x; short s = c * 1000; assert(s == 200000);     ~ proved
            unsigned u = 0; u--; int x = u - 1; assert(x == 4294967294);          ~ proved
            unsigned u; int x = u + 1; assert(x <= UINT_MAX + 0LL && x >= 0);     ~ proved
            int x; unsigned char c = x; assert(c < 256); assert(c == x);          ~ proved refuted
            int x; assume(x < 0); assert(x / 2 * 2 >= x && x % 2 <= 0);           ~ proved
            int x, y; assume(y > 0); int q = x % y; assert(q < 4294967296);       ~ refuted
            int x; assert(abs(x) >= 0 && (x << 3 >> 3) == x && (x & 3) < 4);      ~ proved
            int x = INT_MIN; assert(x / -1 == 2147483648);                        ~ proved
            assert(unknown() < 9999999999);                                       ~ refuted
            """)
    void unboundedIntegersHoldEveryWholeNumberAndUnsignedOnesStillWrap(String body, String expected) {
        Report report = report("int main() { " + body + " }", UNBOUNDED);
        assertEquals(expected, verdicts(report));
        assertEquals(List.of(), CFile.caveats(report));
    }

    private static Termination termination(String body) {
        return new CFile("a.c", "void f(int n, int *a) { " + body + " }", UNBOUNDED)
                .analyze(OPTIONS.withAfterLoop(true), Budget.unlimited())
                .report()
                .termination()
                .orElseThrow();
    }

    @Test
    void anUnboundedIntegerMayGrowForEver() {
        assertEquals(
                Termination.Ending.MAY_NOT_END,
                termination("while (n > 0) n++;").verdict());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            int s = 0; for (int i = 0; i < n; i++) if (a[i] > 0) s++;   ~ Max(n, 0)
            if (n < 0) abort(); for (int i = 0; i < n; i++);            ~ Max(n, 0)
            for (int i = 0; i < n; i++) assert(i < 3);                  ~ Max(n, 0)
            for (int i = 0; i < n; i++); if (n > 5) abort();            ~
            for (int i = 0; i < n; i++) if (i == 5) exit(0);            ~
            for (int i = 0; i < n; i++); assert(n < 5); assume(n < 5);  ~
            """)
    void aTranslationWithMoreRunsBoundsTheIterationsUnlessItBlocksARunThatMakesSome(String body, String upper) {
        Termination found = termination(body);
        assertEquals(Termination.Ending.SURELY, found.verdict());
        assertEquals(
                Optional.empty(),
                found.expectedIterations()
                        .or(() -> found.expectedIterationsBounds().flatMap(Bounds::lower)));
        assertEquals(Optional.ofNullable(upper), found.mostIterations().map(SourceNotation::of));
        assertEquals(List.of(), found.after().values());
    }

    @Test
    void aLoopThatIsInlinedTwiceIsNotInsideItself() {
        Report report = report("void f(int n) { while (n > 0) n--; }\nint main() { f(1); f(2); }", CSettings.DEFAULT);
        assertEquals(2, report.loops().size());
        assertEquals(OptionalInt.empty(), report.nesting().parent(1));
    }

    @Test
    void aPointerMayLeadToAGlobalButAnArrayDoesNot() {
        assertEquals(
                "proved unknown",
                verdicts(report(
                        "int g, a[2]; void f(int *p) { g = 1; a[0] = 2; assert(g == 1); *p = 2; assert(g == 1); }",
                        CSettings.DEFAULT)));
    }

    @Test
    void aTaskOfSvCompIsAskedAtItsCalls() {
        Report report = report("""
                extern void abort(void) __attribute__((__noreturn__));
                void reach_error() { abort(); }
                extern unsigned __VERIFIER_nondet_uint(void);
                void __VERIFIER_assert(int c) { if (!c) { ERROR: reach_error(); } }
                int main() {
                    unsigned n = __VERIFIER_nondet_uint(), i = 0;
                    while (1) {
                        __VERIFIER_assert(i <= n);
                        if (!(i < n)) break;
                        i++;
                    }
                    __VERIFIER_assert(4294967296);
                }
                """, CSettings.DEFAULT);
        assertEquals("proved refuted", verdicts(report));
        assertEquals(
                List.of(8, 12),
                report.assertions().stream()
                        .map(verdict -> verdict.span().line())
                        .toList());
        assertTrue(report.claims().stream().allMatch(verdict -> verdict.kind() == Claim.Kind.ASSERT));
    }

    @Test
    void theSettingsChooseTheEntryAndTheWidthOfLong() {
        String text =
                "int g = 1, h = 1;\nvoid f(long x) { assert(x <= INT_MAX); assert(g == 1); }\nvoid k() { assert(h == 1); }\nint main() { h++; }";
        assertEquals(
                "proved proved", verdicts(report(text, new CSettings(Optional.of("f"), 32, SignedIntegers.BOUNDED))));
        assertEquals("unknown", verdicts(report(text, new CSettings(Optional.of("k"), 64, SignedIntegers.BOUNDED))));
        assertEquals(
                "refuted proved", verdicts(report(text, new CSettings(Optional.of("f"), 64, SignedIntegers.BOUNDED))));
        assertTrue(report(text, CSettings.DEFAULT).diagnostics().stream()
                .anyMatch(note -> note.message().startsWith("main does not call f")));
    }

    @Test
    void annotationsUseOnlyWhatIsInScopeAndHoldsInEveryCall() {
        String text = """
                int sum(int n, int step) {
                    int s = 0;
                    for (int i = 0; i < n; i++)
                        s += step;
                    return s;
                }
                int main() { int m; assume(m >= 0); assert(sum(m, 2) + sum(m, 3) == 5 * m); }
                """;
        String annotated = AnnotatedC.of(
                text, new CFile("a.c", text, CSettings.DEFAULT).analyzeExactly(OPTIONS, Budget.unlimited()));
        assertEquals(text, annotated.replaceAll("(?s)/\\*@.*?\\*/\\s*", ""));
        assertTrue(
                annotated.matches("(?s).*loop invariant (n >= i|i <= n);.*loop assigns s, i; \\*/\n    for .*"),
                annotated);
        assertFalse(annotated.matches("(?s).*/\\*@[^/]*(\\bm\\b|[23]\\*i).*"), annotated);
    }
}
