package org.unsolvable.lang.tools.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.unsolvable.lang.tools.editor.Samples.LANGUAGE;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.QuickFix;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Options;

class NextDegreeTest {
    /** Its first invariant has degree 3. */
    private static final String TRACE_MAP = "while true:\n    x, y, z = y, z, 2*y*z - x\nend\n";

    private static LoopReport report(String text, Options options) {
        return LANGUAGE.analyze(text, options, Budget.unlimited()).first();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|# degree: 3/",
                "# A title//|# A title//# degree: 3/",
                "# degree: 2/|# degree: 3/",
                "##  Degree = 02 # 2 is quick/|##  Degree = 3 # 2 is quick/",
                "# degree: 2/# degree: 2/|# degree: 3/# degree: 3/"
            })
    void theFixSetsTheDegreeThatFindsTheAnswer(String before, String after) {
        Options options = Options.DEFAULT.withDefaultDegree(2);
        for (String lineBreak : List.of("\n", "\r\n")) {
            String text = (before.replace("/", "\n") + TRACE_MAP).replace("\n", lineBreak);
            QuickFix fix = LoopText.of(text).degreeFix(report(text, options)).orElseThrow();
            assertEquals("Search up to degree 3", fix.title());
            String fixed = Edit.apply(fix.edits(), text);
            assertEquals((after.replace("/", "\n") + TRACE_MAP).replace("\n", lineBreak), fixed);
            assertEquals(List.of(), LANGUAGE.parse(fixed).mistakes());
            assertEquals(OptionalInt.empty(), NextDegree.after(report(fixed, options)));
        }
    }

    @Test
    void aHigherDegreeInTheFileIsNotLowered() {
        String text = "# degree: 5\n" + TRACE_MAP;
        LoopReport overridden = report(text, Options.DEFAULT.withDegree(1));
        assertEquals(OptionalInt.of(2), NextDegree.after(overridden));
        assertEquals(Optional.empty(), LoopText.of(text).degreeFix(overridden));
    }

    @Test
    void nothingIsOfferedWhereNoDegreeCanHelp() {
        String solvable = "x = 1\nwhile true:\n    x = 3*x\nend\n";
        assertEquals(OptionalInt.empty(), NextDegree.after(report(solvable, Options.DEFAULT)));
        assertEquals(OptionalInt.empty(), NextDegree.after(report("while", Options.DEFAULT)));
    }
}
