package org.unsolvable.lang.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.unsolvable.lang.output.text.SampleReports.assertHolds;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unsolvable.lang.output.smt.SmtScript;
import org.unsolvable.lang.output.smt.Z3;
import org.unsolvable.lang.output.text.Export;
import org.unsolvable.lang.output.text.Outline;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.SourceNotation;
import org.unsolvable.lang.tools.cli.InProcess;
import org.unsolvable.lang.tools.editor.Completion;
import org.unsolvable.lang.tools.editor.Highlight;
import org.unsolvable.lang.tools.editor.LoopText;

/** Quotients, powers, and max, min, abs, floor, ceil, sqrt, log and gcd. A semicolon ends a line. */
class StandardFunctionsTest {
    @TempDir
    Path folder;

    private static String lines(String text) {
        return text.replaceAll("; *", "\n") + "\n";
    }

    private static Report analyze(String text, Options options) {
        Report report = Loops.LANGUAGE.analyze(lines(text), options, Budget.unlimited());
        assertFalse(codes(report).contains(Diagnostic.INTERNAL), report.diagnostics()::toString);
        return report;
    }

    private static Report analyze(String text) {
        return analyze(text, Options.DEFAULT.withDegree(1));
    }

    private static Options asking(String goal) {
        return Options.DEFAULT
                .withDegree(1)
                .withGoals(List.of(Loops.LANGUAGE.parseGoal(goal).value().orElseThrow()));
    }

    private static List<String> codes(Report report) {
        return report.diagnostics().stream().map(Diagnostic::code).toList();
    }

    private static String verdicts(Report report) {
        return report.claims().stream()
                .map(claim -> claim.status().name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" "));
    }

    private String run(String command, String text, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("a.loop"), lines(text));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int status = InProcess.run(
                Stream.concat(Stream.of(command, file.toString()), Stream.of(options))
                        .toList(),
                out,
                out);
        String printed = out.toString(StandardCharsets.UTF_8);
        assertEquals(0, status, printed);
        return printed;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
        max(v, 2)          @ -3   @ 2
        Max(1, v, 2, 0)    @ 5    @ 5
        min(v, 2, 7)       @ -3   @ -3
        Min(v, 2)          @ 3    @ 2
        abs(v)             @ -3/2 @ 3/2
        Abs(v)             @ 4    @ 4
        floor(v)           @ -3/2 @ -2
        ceil(v)            @ -3/2 @ -1
        ceiling(v)         @ 2    @ 2
        sqrt(v)            @ 9/4  @ 3/2
        log(v)             @ 1    @ 0
        gcd(v, 18, 27)     @ -12  @ 3
        gcd(v, 0)          @ 0    @ 0
        3/v                @ -2   @ -3/2
        v**-2              @ -2   @ 1/4
        """)
    void eachHasItsValueInAStatementAConditionAndAClaim(String call, String argument, String value) {
        String program = "v = %2$s; x = %1$s; y = 0; if %1$s == %3$s:; y = 1; end;"
                + "assert x == %3$s; assert y == 1; assert %1$s == %3$s; assert %1$s != %3$s";
        assertEquals("proved proved proved refuted", verdicts(analyze(program.formatted(call, argument, value))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
        x = max(a, b); assert x + min(a, b) == a + b; assert x == a                            @ proved refuted
        x = abs(a + b); assert x <= abs(a) + abs(b); assert x > 0                              @ proved refuted
        x = floor(a); assert x <= a && a < x + 1; assert ceil(a) == x + 1                      @ proved refuted
        assume a >= 1; assert sqrt(a) <= a; assert log(a) >= 0                                 @ proved proved
        x = 0; while true:; invariant x >= 0; invariant x <= 5; x = max(0, x - 1) {1/2} x + 1; end @ proved refuted
        x = 2; while true:; invariant x**2 >= 2; x = (x + 2/x)/2; end                          @ proved
        x = 0; while true:; invariant x == 0; x = x + sqrt(8) - 2*sqrt(2); end                 @ proved
        x = 0; while true:; invariant x == 0; x = x + abs(p)**2 - p**2; end                    @ proved
        x = 1; while true:; invariant x == 1; x = x*(abs(p) - p + 1); end                      @ refuted
        """)
    void claimsAreDecided(String program, String verdicts) {
        assertEquals(verdicts, verdicts(analyze(program)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
        x = 1; while true:; x = 1 + 1/x; end                         @ ''             @ []
        x = 0; while true:; x = sqrt(x + 2); end                     @ ''             @ []
        x = 1; while true:; x = x + log(x); end                      @ ''             @ []
        x = 12; while true:; x = gcd(x, 8) + 1; end                  @ ''             @ []
        x = 0; while true:; x = x + 1/a; end                         @ a /= 0         @ []
        x = 0; while true:; x = x + sqrt(a); end                     @ a >= 0         @ []
        x = 0; while true:; x = x + 1/sqrt(a); end                   @ a >= 0, a /= 0, sqrt(a) /= 0 @ []
        x = 0; while true:; x = x + log(a); end                      @ a > 0          @ []
        x = 0; while true:; x = x + gcd(a, 4); end                   @ mod(a, 1) == 0 @ []
        x = 1; while true:; x = 1 - 1/x; end                         @ ''             @ [3]
        x = 1; while true:; x = sqrt(x) - 2; end                     @ ''             @ [3]
        x = 1; while true:; x = log(x); end                          @ ''             @ [3]
        x = 3; while true:; x = gcd(x, 6)/2; end                     @ ''             @ [3]
        x = 1; while true:; x = (x - 1)**-2; end                     @ ''             @ [3]
        x = 0; while true:; x = x + log(0) + gcd(1/2, 2); end        @ ''             @ [3]
        """)
    void anObligationIsProvedAssumedOrWarnedOf(String program, String assumptions, String faults) {
        Report report = analyze(program);
        assertEquals(
                assumptions,
                Stream.concat(report.assumptions().stream(), report.first().assumptions().stream())
                        .map(Assumption::source)
                        .distinct()
                        .collect(Collectors.joining(", ")));
        assertEquals(
                faults,
                report.diagnostics().stream()
                        .filter(note -> note.code().equals("bad-operand"))
                        .map(note -> note.span().line())
                        .distinct()
                        .toList()
                        .toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
        max(x)              @ argument-count
        gcd(x)              @ argument-count
        abs(x, 1)           @ argument-count
        sqrt(x, 2)          @ argument-count
        ln(x)               @ unknown-function
        1/(sqrt(2)**2 - 2)  @ division-by-zero
        x**(1/2)            @ fractional-exponent
        """)
    void mistakesAreNamed(String value, String code) {
        assertEquals(List.of(code), codes(analyze("x = 1; while true:; x = " + value + "; end")));
    }

    @Test
    void theWordsAreStillNames() {
        Report report = analyze(
                "max, abs = 1, 2; while true:; invariant abs == abs(0); invariant max(max, 0) == max; max = max + abs; log = floor*max; end");
        assertEquals("proved proved", verdicts(report));
        assertEquals(List.of("floor"), report.first().structure().parameters());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "max(x, k)",
                "min(x, 1)",
                "abs(x)",
                "floor(x/2)",
                "ceil(x/2)",
                "sqrt(x)",
                "log(x)",
                "gcd(x, k)",
                "1/x",
                "k**x"
            })
    void aCycleThroughOneIsDefectiveAndItStillCancels(String call) {
        LoopReport report = analyze(
                        "x, y, k = 1, 0, 1; while true:; k = k + 1; x, y = x + %1$s, y + %1$s + 1; end".formatted(call))
                .first();
        assertEquals(List.of("x", "y"), report.structure().defective());
        Loops.assertHolds(Loops.closedForms(report), "x - y = 1 - n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
        x = 0; while true:; x = x + sqrt(v)*Normal(0, 1); end                   @ E(x**2) @ v*n
        x, k = 0, 0; while true:; k = k + 2; x = x + Normal(0, 3)*sqrt(k); end  @ E(x**2) @ 3*n**2 + 3*n
        x = 0; while true:; x = x + abs(x) + 1 {1/2} x - abs(x); end            @ E(x)    @ n/2
        x = 0; while true:; x = x + sqrt(2) {1/2} x - sqrt(2); end              @ E(x**2) @ 2*n
        """)
    void momentsHaveClosedForms(String program, String goal, String form) {
        assertEquals(List.of(form), Loops.goals(analyze(program, asking(goal)).first()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"floor(a)", "max(a, 1)", "gcd(a, 4)"})
    void aCoefficientThatIsFlatForSmallValuesIsAssumedToDifferFromOne(String factor) throws IOException {
        assertHolds(
                "(if " + factor + " ≠ 1",
                run("analyze", "x = 0; while true:; x = " + factor + "*x + 1; end", "--degree=1"));
    }

    @Test
    void whatAlwaysFaultsIsInNoClosedForm() {
        assertEquals(
                List.of(),
                Loops.closedForms(
                        analyze("x = 0; while true:; x = x + sqrt(-1); end").first()));
    }

    /** The first walk takes 3² steps, and the second 2 + 4 + 6 to climb from its wall. */
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
        x = 0; while abs(x) < 3:; x = x + 1 {1/2} x - 1; end     @ 9
        x = 0; while x < 3:; x = x + 1 {1/2} max(x - 1, 0); end  @ 12
        x = 100; while x > 0:; x = floor(x/2); end               @ 7
        """)
    void chainsHaveTheirRunningTimes(String program, String iterations) {
        assertEquals(
                Optional.of(iterations),
                analyze(program)
                        .termination()
                        .orElseThrow()
                        .expectedIterations()
                        .map(SourceNotation::of));
    }

    @Test
    void aMartingaleWithBoundedStepsKeepsItsMeanAtTheEnd() {
        assertEquals(
                "proved",
                verdicts(
                        analyze(
                                "y, k, d = 0, 1, 0; while d == 0:; d = Bernoulli(1/2); k = -k; y = y + abs(k) {1/2} y - abs(k); end; assert E(y) == 0")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2 div x", "log(x)"})
    void aRunMayHangPastAnOptionThatFaults(String option) {
        Report report = analyze("x = 0; y = " + option + " {1/2} 2; while y == 2:; x = x + 1; end");
        Loops.assertHolds(codes(report), "may-not-end");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x = 0; while true:; invariant 0 <= x && x <= 5; x = min(abs(x - 7), max(x + 1, 2), 5); end",
                "x, y = 1, 0; while true:; x = x + floor(x/2); y = y + ceil(x) - ceil(x) + 1; assert x >= 1; end",
                "x, y = 0, 0; while true:; x = x + log(1 + a**2); y = y + log(a**2 + 1); end",
                "x, y = 0, 0; while true:; x = x + gcd(12, 18); y = y + sqrt(a); end",
                "x = a**floor(5/2); assert x >= 0",
                "x, y = 4, 0; while true:; x, y = x + gcd(x, 6), y + gcd(x, 6); end"
            })
    void z3ConfirmsTheScript(String program) throws IOException {
        String script = run("analyze", program, "--smt", "--degree=1").replaceFirst("(?s)^.*?(?=; Conditions)", "");
        assertEquals(Set.of(Z3.Answer.UNSAT), Set.copyOf(Z3.answers(script)), script);
        assertFalse(
                script.replace(SmtScript.NOT_CHECKED + ": the long run", "").contains(SmtScript.NOT_CHECKED), script);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
        max(a, 1) @ \\max\\left(a, 1\\right)             @ sp.Max(a, 1)
        min(a, 1) @ \\min\\left(a, 1\\right)             @ sp.Min(a, 1)
        gcd(a, 4) @ \\gcd\\left(a, 4\\right)             @ (x, gcd(a, 4)*n)
        abs(a)    @ \\left|a\\right|                     @ sp.Abs(a)
        floor(a)  @ \\left\\lfloor a \\right\\rfloor     @ sp.floor(a)
        ceil(a)   @ \\left\\lceil a \\right\\rceil       @ sp.ceiling(a)
        sqrt(a)   @ \\sqrt{a}                            @ sp.sqrt(a)
        log(a)    @ \\log\\left(a\\right)                @ sp.log(a)
        """)
    void closedFormsAreExported(String call, String latex, String sympy) {
        Formula form = analyze("x = 0; while true:; x = x + " + call + "; end")
                .first()
                .closedForms()
                .get(0)
                .closedForm();
        List<Outline.Entry> entries =
                List.of(new Outline.Entry("", "", Optional.of(Equation.of(new Formula.Name("x"), form)), List.of()));
        assertHolds(latex, Export.LATEX.of(entries));
        assertHolds(sympy, Export.SYMPY.of(entries));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
        x = 2; while true:; x = (x + 2/x)/2; end                                @ x ≈ 1.41422
        x = 256; while true:; x = sqrt(x); end                                  @ x ≈ 2
        x = 1; while true:; x = x + log(x + 1); end                             @ x ≈ 3.98782
        x, y = 12, 18; while true:; x = gcd(x, y); y = y + 3; end               @ x ≈ 3
        x, y = 0, 0; while true:; x = x + 1/3; y = y + floor(x) + ceil(3*x); end @ y ≈ 7
        x = 1; while true:; x = max(abs(x - 4), min(x, 2)); end                 @ x ≈ 2
        """)
    void runsAreSimulated(String program, String estimate) throws IOException {
        assertHolds(estimate + "\n", run("simulate", program, "--iterations=3", "--degree=1"));
    }

    @Test
    void aClosedFormWithThemIsPlotted() throws IOException {
        String plot = run(
                "plot", "x = 0; while true:; x = x + max(a, 1) + ceil(a/3) + log(a); end", "--set=a=4", "--degree=1");
        assertHolds("class=\"run\"", plot);
        assertHolds("class=\"closed-form\"", plot);
    }

    @Test
    void theEditorCompletesAndColoursThem() {
        String begun = "while true:\n    x = fl";
        assertEquals(
                List.of("floor(x)"),
                LoopText.of(begun + "\nend").completions(begun.length()).stream()
                        .map(Completion::label)
                        .toList());
        String text = lines("while true:; min = gcd(min, 4) + abs(log); end");
        assertEquals(
                List.of("gcd", "abs"),
                LoopText.of(text).highlights(Set.of()).stream()
                        .filter(highlight -> highlight.style() == Highlight.Style.FUNCTION)
                        .map(highlight -> text.substring(
                                highlight.span().offset(), highlight.span().end()))
                        .toList());
    }
}
