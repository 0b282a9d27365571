package org.unsolvable.lang.tools.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.unsolvable.lang.tools.editor.Samples.LANGUAGE;
import static org.unsolvable.lang.tools.editor.Samples.loop;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.frontend.text.TextLimits;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Options;

class TextLimitsTest {
    private static List<String> codes(String text) {
        LoopReport report = LANGUAGE.analyze(text, Options.DEFAULT.withDegree(1), Budget.unlimited())
                .first();
        return report.diagnostics().stream()
                .filter(found -> found.severity() == Diagnostic.Severity.ERROR
                        || found.code().equals(Diagnostic.INTERNAL))
                .map(Diagnostic::code)
                .toList();
    }

    private static String nested(String before, String after, int depth) {
        return loop("x = " + before.repeat(depth) + "1" + after.repeat(depth));
    }

    private static String chain(int arms) {
        return loop("if x == 0:\n" + "x = 1\nelif x == 1:\n".repeat(arms - 1) + "end");
    }

    private static String tower(int depth) {
        return loop("if x == 0:\n".repeat(depth) + "x = 1\n" + "end\n".repeat(depth));
    }

    @ParameterizedTest
    @CsvSource({"(, )", "1+2*(, )", "-, ''", "1**, ''", "Sin(, )"})
    void nestingEndsAtItsLimit(String before, String after) {
        assertEquals(List.of(), codes(nested(before, after, TextLimits.NESTING)));
        assertEquals(List.of(Diagnostic.LIMIT), codes(nested(before, after, TextLimits.NESTING + 1)));
        assertEquals(List.of(Diagnostic.LIMIT), codes(nested(before, after, 70_000)));
    }

    @Test
    void negationsCountAsNesting() {
        assertEquals(List.of(Diagnostic.LIMIT), codes("while " + "!".repeat(100_000) + "true:\nend"));
    }

    @Test
    void branchesEndAtTheirLimit() {
        assertEquals(List.of(), codes(chain(TextLimits.BRANCHES)));
        assertEquals(List.of(), codes(tower(TextLimits.BRANCHES)));
        assertEquals(List.of(Diagnostic.LIMIT), codes(chain(TextLimits.BRANCHES + 1)));
        assertEquals(List.of(Diagnostic.LIMIT), codes(tower(20_000)));
    }

    @Test
    void aLongSumIsNotDeep() {
        assertEquals(List.of(), codes(loop("x = x" + " - 2*x**2".repeat(20_000))));
    }

    @Test
    void longTextsNamesAndNumbersAreRefused() {
        assertEquals(List.of(Diagnostic.LIMIT), codes(loop("x = 1") + " ".repeat(TextLimits.CHARACTERS)));
        assertEquals(List.of(Diagnostic.LIMIT), codes(loop("x = " + "9".repeat(TextLimits.DIGITS + 1))));
        assertEquals(List.of(Diagnostic.LIMIT), codes(loop("x = " + "y".repeat(TextLimits.NAME + 1))));
    }

    @Test
    void aFloodOfMistakesIsCutShort() {
        List<Diagnostic> diagnostics =
                LANGUAGE.parse(loop("x = 2x\n".repeat(1_000))).diagnostics();
        assertEquals(TextLimits.MESSAGES + 1, diagnostics.size());
        assertEquals(
                "from here on, 900 more messages are left out",
                diagnostics.get(TextLimits.MESSAGES).message());
    }
}
