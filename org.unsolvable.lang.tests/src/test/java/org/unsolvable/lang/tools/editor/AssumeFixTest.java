package org.unsolvable.lang.tools.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unsolvable.lang.analysis.Loops;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.frontend.text.QuickFix;
import org.unsolvable.lang.output.text.Answers;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.tools.session.TextVersion;

/** A loop that may hang gets a warning at its head, and a fix where an assumption would do. */
class AssumeFixTest {
    private static List<String> warnings(Report report) {
        return report.diagnostics().stream()
                .filter(found -> found.code().equals(Diagnostic.MAY_NOT_END))
                .map(found -> found.span().line() + ": " + found.message().replace("this loop may run for ever: ", ""))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            x = N; while x > 0:; x = x - step; end @ step > 0
            types; N : Nat; end; x = N; while x != 0:; x = x - 2; end @ N mod 2 == 0
            types; a : Nat; b : Nat; end; while a != b:; if a > b:; a = a - b; else:; b = b - a; end; end @ a > 0 && b > 0
            x = 1; while x > 0:; x = x + 1 {p} x - 1; end @ p <= 1/2
            """)
    void theFixMakesTheLoopEnd(String program, String condition) {
        String text = Answers.text(program);
        QuickFix fix =
                LoopText.of(text).assumeFix(Answers.of(program).inContext(0)).orElseThrow();
        assertEquals("Add 'assume " + condition + "', under which the loop ends", fix.title());
        Report mended = Answers.of(Edit.apply(fix.edits(), text));
        assertTrue(mended.termination().orElseThrow().ends());
        assertEquals(List.of(), warnings(mended));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            types; N : Nat; k : Nat; end; assume k < N; l, h = 0, N; while l < h:; m = (l + h) div 2; if m < k:; l = m; else:; h = m; end; end @ 7: with k = 1, N = 2 a run reaches l = 0, h = 2, and then stays at l = 0, h = 1
            x = 1; while x != 0:; x = 3 - x; end @ 2: a run reaches x = 1, and then goes round x = 1 → x = 2 → x = 1
            for i in range(3):; x = 1; while x > 0:; x = x + 1; end; end @ 3: a run reaches x = 1 → x = 2 → x = 3; from there on x > 0 holds, and so the loop is never left
            """)
    void aMistakeInTheLoopGetsItsStepsAndNoFix(String program, String warning) {
        Report report = Answers.of(program);
        assertEquals(List.of(warning), warnings(report));
        report.loops()
                .forEach(loop -> assertEquals(
                        Optional.empty(), LoopText.of(Answers.text(program)).assumeFix(loop)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x = 0; while true:; x = x + 1; end",
                "x = 0; while *:; x = x + 1; end",
                "x = 0; while x < N:; x = x + 1; end"
            })
    void aLoopThatIsWrittenToGoOnOrThatEndsGetsNoWarning(String program) {
        assertEquals(List.of(), warnings(Answers.of(program)));
    }

    @Test
    void anAssumptionOnADrawBecomesAnObservation() {
        String text = Answers.text("x = Bernoulli(1/2); assume x == 1; assert E(x) == 1");
        Report refused = Loops.LANGUAGE.analyze(text, Options.DEFAULT, Budget.unlimited());
        List<Mistake> mistakes = new TextVersion(Loops.LANGUAGE, "a.loop", text).mistakes(refused);
        assertEquals(
                text.replace("assume", "observe"),
                Edit.apply(mistakes.get(0).fixes().get(0).edits(), text));
    }
}
