package org.unsolvable.lang.tools.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.unsolvable.lang.output.text.SampleReports.assertHolds;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.unsolvable.lang.frontend.syntax.ScannedText;
import org.unsolvable.lang.output.text.Annotation;
import org.unsolvable.lang.output.text.Export;
import org.unsolvable.lang.output.text.Findings;
import org.unsolvable.lang.output.text.Outline;
import org.unsolvable.lang.output.text.SampleReports;
import org.unsolvable.lang.output.text.Trust;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Options;

/** An estimate stays one wherever it is taken. */
class EstimateMarkTest {
    /** Four variables are too many for cells, and the last has a long tail. */
    private static final String TEXT = """
            # goals: E(d)
            a, b, c, d = 0, 0, 0, 1
            while true:
                a, b, c, d = sin(b) + Normal(0, 1), sin(c) + Normal(0, 1), sin(a) + Normal(0, 1), d*Exp(a)
            end
            """;

    private static final LoopReport REPORT = Samples.LANGUAGE
            .analyze(TEXT, Options.DEFAULT.withAt(30), Budget.unlimited())
            .inContext(0);

    private static List<Outline.Entry> marked(LoopReport report, Trust trust) {
        return Findings.of(report).sections().stream()
                .flatMap(section -> section.entries().stream())
                .filter(entry -> Trust.of(entry).equals(Optional.of(trust)))
                .toList();
    }

    private static List<Outline.Entry> copied() {
        return new Excerpt(REPORT, Findings.of(REPORT)).of(marked(REPORT, Trust.ESTIMATED));
    }

    @ParameterizedTest
    @EnumSource(Export.class)
    void aCopyKeepsTheMarkAndTheWarningAndHoldsNoEquation(Export export) {
        String text = export.of(copied());
        assertHolds("(estimated, 99%", text);
        assertHolds("beware: a few runs carry it", text);
        assertTrue(copied().stream().allMatch(entry -> entry.alternatives().isEmpty()));
    }

    @ParameterizedTest
    @EnumSource(Annotation.class)
    void noAnnotationStatesIt(Annotation language) {
        assertEquals(
                language.of(Samples.program(TEXT), REPORT, List.of()),
                language.of(Samples.program(TEXT), REPORT, copied()));
    }

    @Test
    void noQuickFixClaimsIt() {
        assertEquals(1, marked(REPORT, Trust.ESTIMATED).size());
        assertEquals(
                List.of(),
                ClaimFixes.of(ScannedText.of(TEXT), REPORT).stream()
                        .filter(fix -> fix.title().contains("E("))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"queue, EXACT", "noisy-population, PROVED"})
    void theOtherKindsAreToldFromTheirLines(String example, Trust trust) {
        LoopReport report = Samples.LANGUAGE
                .analyze(SampleReports.example(example), Options.DEFAULT.withAt(5), Budget.unlimited())
                .inContext(0);
        assertFalse(marked(report, trust).isEmpty());
    }
}
