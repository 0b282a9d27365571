package org.unsolvable.lang.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unsolvable.lang.output.text.Headline;
import org.unsolvable.lang.output.text.Hover;
import org.unsolvable.lang.output.text.Markdown;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Verdict;

/** The results that a running analysis hands out are true, and listening to them changes nothing. */
class InterimTest {
    private final List<Report> heard = new ArrayList<>();

    private Report analyze(String text) {
        return ProgramAnalysis.analyze(Loops.LANGUAGE.parse(text), Options.DEFAULT, Budget.unlimited(), heard::add);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "squares",
                "claims",
                "bees",
                "noisy-heading",
                "rotation",
                "running-mean",
                "reinforced-urn",
                "nested-loops",
                "two-phases",
                "one-too-many",
                "gamblers-ruin"
            })
    void eachIsPartOfTheLastReport(String name) {
        Report last = analyze(Loops.example(name));
        Report alone =
                ProgramAnalysis.analyze(Loops.LANGUAGE.parse(Loops.example(name)), Options.DEFAULT, Budget.unlimited());
        assertEquals(Markdown.document(name, alone), Markdown.document(name, last));
        assertFalse(heard.isEmpty());
        for (Report interim : heard) {
            assertTrue(
                    last.diagnostics().containsAll(interim.diagnostics()),
                    interim.diagnostics().toString());
            assertTrue(
                    last.claims().containsAll(interim.claims()),
                    interim.claims().toString());
            for (int loop = 0; loop < last.loops().size(); loop++) {
                LoopReport part = interim.loops().get(loop);
                assertTrue(last.loops().get(loop).closedForms().containsAll(part.closedForms()));
                assertTrue(last.loops().get(loop).noneUpToDegree() || !part.noneUpToDegree());
            }
            assertFalse(Markdown.document(name, interim).contains("stopped"));
        }
    }

    @Test
    void closedFormsComeBeforeTheSearchAndTheIdeal() {
        analyze(Loops.example("squares"));
        assertEquals(
                List.of("z = 1/2 − (−1)ⁿ/2", "x + y = 2ⁿ(x₀ + y₀ + 2) − (−1)ⁿ/2 − 3/2"),
                heard.stream()
                        .limit(2)
                        .map(report -> Headline.of(report.first()))
                        .toList());
        assertEquals(
                List.of(false, false, true, true),
                heard.stream()
                        .map(report -> report.first().invariants().isPresent())
                        .toList());
        assertTrue(Markdown.of(Hover.ofLoop(heard.get(0).first())).contains("has not finished"));
    }

    @Test
    void aProgramsProofsComeBeforeItsClosedForms() {
        analyze("i, s = 0, 0\nwhile i < 9:\n    i, s = i + 1, s + 2\nend\nassert s == 2*i\n");
        Report first = heard.get(0);
        assertEquals(
                List.of(Verdict.Status.PROVED),
                first.claims().stream().map(Verdict::status).toList());
        assertEquals(List.of(), first.first().closedForms());
        assertFalse(first.first().invariants().orElseThrow().basis().isEmpty());
    }

    @Test
    void momentsThatExistOnlyUnderAConditionWaitForIt() {
        Report last = analyze(Loops.brief("s = 0 | g = DistExp(a); s = s + exp(g)"));
        assertFalse(last.first().closedForms().isEmpty());
        assertEquals(
                List.of(),
                heard.stream()
                        .filter(report -> !report.first()
                                .assumptions()
                                .equals(last.first().assumptions()))
                        .toList());
    }
}
