package org.unsolvable.lang.output.smt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.unsolvable.lang.output.smt.Z3.Answer.SAT;
import static org.unsolvable.lang.output.smt.Z3.Answer.UNSAT;
import static org.unsolvable.lang.output.text.SampleReports.assertHolds;
import static org.unsolvable.lang.output.text.SampleReports.example;
import static org.unsolvable.lang.output.text.SampleReports.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unsolvable.lang.check.term.Operator;
import org.unsolvable.lang.check.term.SmtSymbols;
import org.unsolvable.lang.check.term.SmtTerm;
import org.unsolvable.lang.check.term.Untranslatable;
import org.unsolvable.lang.output.text.SampleReports;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.properties.Reports;
import org.unsolvable.lang.report.Invariant;
import org.unsolvable.lang.report.Invariants;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.report.witness.Proof;

/** Needs Z3, and fails without it. */
class SmtScriptTest {
    /** That the invariants found for {@code analysed} hold in {@code checked}. */
    private static String script(String analysed, String checked) {
        return script(checked, Report.of(SampleReports.report(analysed, 3)));
    }

    private static Program program(String text) {
        return SampleReports.LANGUAGE.parse(text).value().orElseThrow();
    }

    private static String script(String checked, Report report) {
        return SmtScript.of("a.loop", program(checked), report, List.of(), Budget.unlimited())
                .text();
    }

    private static void assertConfirmed(String text) {
        String script = script(text, text);
        assertFalse(
                script.replace(SmtScript.NOT_CHECKED + ": the long run", "").contains(SmtScript.NOT_CHECKED)
                        || script.contains(SmtScript.NO_COFACTORS),
                script);
        assertEquals(Set.of(UNSAT), Set.copyOf(Z3.answers(script)), script);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "squares",
                "squares-and-cube",
                "fib1",
                "fib2",
                "fib3",
                "nagata",
                "yagzhev9",
                "yagzhev11",
                "markov-triples-toggle",
                "markov-triples-any",
                "extended-gcd",
                "pell",
                "circle",
                "fibonacci",
                "claims"
            })
    void z3ConfirmsTheExamples(String name) {
        assertConfirmed(example(name));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x, y = 1, 0; while true:; x, y = k*x, y + x; end",
                "x, y = 1, 0; while true:; x, y = x/k, y + x/k; end",
                "x, y = 1, 0; while true:; x, y = x + 1/(k + 1), y + k**(-2); end",
                "x, y, z = 1, 2, 3; while true:; x, y, z = y, z, 7; end",
                "abs, β, ite = 0, 0.5, 1; while true:; abs, β = abs + ite, β + 2**(3**2 + 2); end",
                "x, y = k**19, 0; while true:; x, y = x + 1, y + 1; end",
                "b, x, y = 0, 0, 0; while b < 1:; x, y, b = x + 1, y + 2, 1; end",
                "c, x = 0, 0; while true:; if c < 3:; c, x = c + 1, x + 2; else:; c, x = 0, 0; end; end",
                "c, x = -1/2, 0; while true:; if c < 1:; c, x = c + 2/3, x + 2; else:; c, x = -1/2, 0; end; end",
                "while true:; a, b, u = b + u - u**2, -a - u - u**2, u**2; end",
                "y = x; x = 0; while true:; x, y = x + 1, y - 1; end",
                "x = 2*x + 1; y = 0; while true:; x, y = x + 1, y - 1; end",
                "if *:; x, y = 1, 2; else:; x, y = 1, 3; end; while true:; x, y = x + 1, y + 2; end",
                "c, y = 1, 0; if c > 0:; x = a; else:; x = 2; end; while true:; x, y = x + 1, y + 2; end",
                "y = 0; if *:; x = 1; else:; x = a; end; while true:; x, y = x + 1, y + 2; end"
            })
    void z3ConfirmsParametersStartsAndOddNames(String line) {
        assertConfirmed(loop(line));
    }

    /** The report of {@code text}, which has no assertion, as that of the file with one more line that is proved. */
    private static String withAssertion(String text, String assertion) {
        String longer = text + assertion + "\n";
        List<Claim> claims = program(longer).claims();
        Span place = claims.get(claims.size() - 1).span();
        Report report = SampleReports.whole(text, 3);
        return script(
                longer,
                new Report(
                        report.names(),
                        report.loops(),
                        List.of(Verdict.proved(place, "it is")),
                        report.assumptions(),
                        report.notes(),
                        report.stopped(),
                        report.proof()
                                .map(proof -> new Proof(
                                        proof.invariants(),
                                        proof.startSymbols(),
                                        proof.entrySymbols(),
                                        proof.whole(),
                                        List.of(place),
                                        proof.faults())),
                        report.termination()));
    }

    private static List<String> linesWithoutComments(String script) {
        return script.lines()
                .filter(line -> !line.isEmpty() && !line.startsWith(";"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        x, y = 0, 0; while true:; x, y = x + 1, y + 2; end  | false | no run reaches the assertion in line 5
        x, y = 0, 0; while x < 9:; x, y = x + 1, y + 2; end | true  | the assertion in line 5 holds
        """)
    void aTrivialAssertionAddsOnlyItsOwnCheck(String line, boolean hasProof, String title) {
        Report report = SampleReports.whole(loop(line), 3);
        assertEquals(hasProof, report.proof().isPresent());
        String before = script(loop(line), report);
        assertHolds("a step keeps invariant 1", before);
        String after = withAssertion(loop(line), "assert true");
        List<String> expected = new ArrayList<>(linesWithoutComments(before));
        expected.addAll(List.of(
                "(set-logic ALL)",
                "(echo \"" + title + "\")",
                "(assert false)",
                "(check-sat-assuming (true))",
                "(reset)"));
        assertEquals(expected, linesWithoutComments(after));
        assertEquals(Set.of(UNSAT), Set.copyOf(Z3.answers(after)), after);
    }

    @Test
    void withoutAProofAnAssertionThatNeedsTheIdealIsNamed() {
        String text = loop("x, y = 0, 0; while *:; x, y = x + 1, y + 2; end; assert y == 2*x");
        Report report = SampleReports.whole(text, 3);
        String script = script(
                text,
                new Report(
                        report.names(),
                        report.loops(),
                        report.assertions(),
                        List.of(),
                        List.of(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty()));
        assertHolds(SmtScript.NOT_CHECKED + ": that the assertion in line 5 holds", script);
        assertEquals(List.of(UNSAT, UNSAT), Z3.answers(script), script);
    }

    @Test
    void aPowerOfACounterKeepsOutOnlyTheIdeal() {
        String text = loop("k, x, y = 0, 0, 0; while k < 9:; x, y = x + 2**k, y + 2**(k + 1); k = k + 1; end");
        assertThrows(Untranslatable.class, () -> script(text, text));
        String script = script(text, SampleReports.whole(text, 3));
        assertHolds(SmtScript.NOT_CHECKED + ": the ideal of the loop in line 2", script);
        assertEquals(Set.of(UNSAT), Set.copyOf(Z3.answers(script)), script);
    }

    @Test
    void twoFreeBranchesInOneLineAreToldApart() {
        assertConfirmed("x, y = 0, 0\nif *: x = 1; end; if *: y = 2; end\nwhile true:\nx, y = x + 1, y + 2\nend\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "while true:; t = x + y; x = Sin(t); y = Cos(t); end",
                "while true:; x, y = sin(z), sin(-z); z = z + 1; end",
                "while true:; x, y = cos(z - w), cos(w - z); z, w = z + 1, w**2; end",
                "while true:; x, y = exp(z*(z + 1)), 2*exp(z + z**2); z = z + 1; end",
                "x, y = 0, 0; while true:; x, y = x + cos(x - x), y + exp(0) + sin(0); end",
                "x, y, z = cos(t), 0, 0; while true:; x, y, z = x + 1, y + 1, z + 2; end",
                "x, y = 1, 0; while true:; x, y = x*cos(t) - y*sin(t), x*sin(t) + y*cos(t); end",
                "x, y = 0, 0; while true:; x, y = x + sin(t + 1), y + sin(t)*cos(1) + cos(t)*sin(1); end",
                "x, y = 0, 0; while true:; x, y = x + cos(t), y + cos(t/2)**2; end",
                "x, y = 1, 1; while true:; x, y = x*exp(t - 1), y*exp(t/2)**2*exp(-1); end",
                "x, y = 0, 0; while true:; x, y = x + sin(t + pi/2), y + cos(pi - t); end",
                "x, y = 0, 0; while true:; x, y = x + sin(pi/4), y + cos(pi/6) + cos(pi/3); end",
                "x, y = 0, 0; while true:; x, y = x + sin(pi/5), y + sin(4*pi/5) + cos(2*pi/5); end",
                "h, x, y = t, 0, 0; while true:; x, y = x + sin(h), y + sin(t); end",
                "x, y = 0, 0; while true:; x, y = x + exp(cos(1 - sin(2))), y + 1; end",
                "g, x, y = -1, 2, -1; while true:; b = 1 - cos(cos(g)); x = exp(b)*y; y = b; end"
            })
    void z3ConfirmsWhatRestsOnIdentitiesOfCalls(String line) {
        assertConfirmed(loop(line));
    }

    @Test
    void z3RejectsAnInvariantThatFailsAtTheStart() {
        String pell = example("pell");
        assertEquals(List.of(SAT, UNSAT), Z3.answers(script(pell, pell.replace("= 3, 2", "= 4, 2"))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x, y = 0, 0; while true:; if *:; x, y = x + 1, y + 2; else:; x, y = x + 2, y + 4; end; end | y + 4 | y + 5",
                "c, x = 0, 0; while true:; if c < 3:; c, x = c + 1, x + 2; else:; c, x = 0, 0; end; end | c < 3 | c < 4",
                "x, y = 1, 0; while true:; x, y = x/k, y + x/k; end | y + x/k | y + x*k",
                "x, y = 0, 1; while true:; x, y = sin(z), cos(z); z = z + 1; end | cos(z) | cos(2*z)",
                "x, y = 0, 0; while true:; x, y = sin(z), sin(-z); z = z + 1; end | sin(-z) | sin(z)",
                "x, y = 0, 0; while true:; x, y = sin(z), sin(z); z = z + 1; end | sin(z), | sin(z + pi),",
                "x, y = 0, 0; while true:; x, y = x + sin(2*t), y + sin(t)*cos(t); end | sin(2*t) | cos(2*t)",
                "x, y = 0, 0; while true:; x, y = x + sin(pi/4), y + 1; end | sin(pi/4) | sin(5*pi/4)",
                "x, y = 1, 1; while true:; x, y = x*exp(2*t), y*exp(t); end | exp(2*t) | exp(-2*t)"
            })
    void z3RejectsAnInvariantThatAStepBreaks(String line, String right, String wrong) {
        List<Z3.Answer> answers = Z3.answers(script(loop(line), loop(line.replace(right, wrong))));
        assertEquals(UNSAT, answers.get(0));
        assertTrue(answers.contains(SAT), answers::toString);
    }

    @Test
    void manyBranchesAreCheckedAtOnce() {
        String others = "if *:; z = z + 1; end; ".repeat(8);
        String text = loop("x, y, z = 0, 0, 0; while true:; " + others + "if *:; x, y = x + 1, y + 2; end; end");
        assertEquals(List.of(UNSAT, UNSAT), Z3.answers(script(text, text)));
        assertEquals(List.of(UNSAT, SAT), Z3.answers(script(text, text.replaceFirst("y \\+ 2", "y + 3"))));
    }

    @Test
    void tellsTheValueBeforeTheStartFromThatAtTheLoop() {
        String text = loop("y = x; x = 0; while true:; x, y, z = x + 1, y - 1, z + 1; end");
        assertHolds("x0 is the value of x before the start. The start assigns x, so x(0)", script(text, text));
        assertHolds("z0 is the value of z before the start, and also z(0)", script(text, text));
    }

    @Test
    void wrongCofactorsDoNotHideACounterexample() {
        SmtSymbols unknowns = new SmtSymbols();
        SmtTerm x = unknowns.fresh("x", SmtSymbols.Role.FREE, false);
        SmtTerm broken = Operator.PLUS.of(x, SmtTerm.of(1));
        Hypotheses hypotheses = new Hypotheses(List.of(x), List.of());
        for (SmtTerm multiplier : List.of(SmtTerm.of(0), SmtTerm.of(1), x)) {
            SmtTerm failure = new Certificate(multiplier, List.of(new Certificate.Summand(broken, x)), List.of())
                    .failure(broken, hypotheses.counterexample(broken));
            assertEquals(
                    List.of(SAT),
                    Z3.answers(new SmtQuestion(unknowns, SmtQuestion.Form.REAL, List.of(failure), List.of(), "")
                            .text("a check")));
        }
    }

    @Test
    void aPartOfTheIdealThatIsNotInductiveGivesNoCounterexample() {
        String text = loop("x, y, z = 0, 0, 0; while true:; x, y, z = x + 1, y + 2*x + 1, z + 1 + y - x**2; end");
        LoopReport report = SampleReports.report(text, 3);
        Invariants ideal = report.invariants().orElseThrow();
        List<Invariant> linear = ideal.basis().stream()
                .filter(invariant -> !invariant.variables().contains("y"))
                .toList();
        Invariants part = new Invariants(linear, ideal.order(), List.of(), Optional.of("it takes too long"), false);
        String script = script(text, Report.of(Reports.withInvariants(report, part)));
        assertHolds(SmtScript.NOT_CHECKED + ": the iterations after 2", script);
        assertEquals(List.of(UNSAT, UNSAT, UNSAT), Z3.answers(script));
    }
}
