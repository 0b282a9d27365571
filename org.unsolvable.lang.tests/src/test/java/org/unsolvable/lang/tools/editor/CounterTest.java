package org.unsolvable.lang.tools.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.unsolvable.lang.tools.editor.Samples.LANGUAGE;

import com.google.gson.JsonParser;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.frontend.text.QuickFix;
import org.unsolvable.lang.output.text.Json;
import org.unsolvable.lang.output.text.SourceText;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;

class CounterTest {
    private static final String SQUARES = "u = 0\nwhile true:\n\tu = u + 2*n + 1  # odd\nend\n";

    /** The titles of the fixes are cut to their first word. */
    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            while true: u = 2*u + (n + 1)**2; end              → Add Rename
            u = 1; while true: u = Normal(0, n); end           → Add Rename
            while true: if n < 5: u = u + 1; end; end          → Add Rename
            while n < 5: u = u + n {1/2} 0 {1/2}¶end           → Add Rename
            while true: invariant u == n; u = u + 1; end       → Add Rename
            while i < n: i = i + 1; s = s + n; end             → Rename
            s = n; while true: s = s + n; end                  → Rename
            while i < n: i = i + 1; end                        → ''
            while true: if 2*i < n - 1: i = i + 1; end; end    → ''
            while i < n: invariant s == n; i = i + 1; end      → ''
            s = n; while true: s = s + 1; end                  → ''
            n = 3; while true: s = s + n; end                  → ''
            """)
    void onlyAnNThatMayMeanTheIterationIsWarnedOfAndEachFixEndsThat(String written, String titles) {
        String text = written.replace('¶', '\n');
        List<Mistake> mistakes = LANGUAGE.parse(text).mistakes();
        assertEquals(
                titles.isEmpty() ? List.of() : List.of("WARNING unassigned-counter"),
                mistakes.stream()
                        .map(Mistake::diagnostic)
                        .map(found -> found.severity() + " " + found.code())
                        .toList());
        List<QuickFix> fixes =
                mistakes.stream().flatMap(mistake -> mistake.fixes().stream()).toList();
        assertEquals(
                titles, fixes.stream().map(fix -> fix.title().split(" ")[0]).collect(Collectors.joining(" ")));
        for (QuickFix fix : fixes) {
            assertEquals(
                    List.of(), LANGUAGE.parse(Edit.apply(fix.edits(), text)).diagnostics(), fix.title());
        }
    }

    @Test
    void theCounterIsZeroInTheFirstIteration() {
        QuickFix fix = LANGUAGE.parse(SQUARES).mistakes().get(0).fixes().get(0);
        String mended = Edit.apply(fix.edits(), SQUARES);
        assertEquals("u = 0\nn = 0\nwhile true:\n\tu = u + 2*n + 1  # odd\n\tn = n + 1\nend\n", mended);
        LoopReport report =
                LANGUAGE.analyze(mended, Options.DEFAULT, Budget.unlimited()).first();
        var json = JsonParser.parseString(
                        Json.of(new SourceText("a.loop", mended), Report.of(report), OptionalInt.empty()))
                .getAsJsonObject();
        String counter = json.get("counter").getAsString();
        Map<String, String> closedForms = new HashMap<>();
        json.getAsJsonArray("closedForms")
                .forEach(form -> closedForms.put(
                        form.getAsJsonObject().get("polynomial").getAsString(),
                        form.getAsJsonObject().get("closedForm").getAsString()));
        assertEquals(Map.of("n", counter, "u", counter + "**2"), closedForms);
    }
}
