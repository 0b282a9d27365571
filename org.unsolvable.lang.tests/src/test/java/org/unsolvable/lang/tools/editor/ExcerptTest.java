package org.unsolvable.lang.tools.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.unsolvable.lang.tools.editor.Samples.LANGUAGE;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.output.text.Export;
import org.unsolvable.lang.output.text.Findings;
import org.unsolvable.lang.output.text.Hover;
import org.unsolvable.lang.output.text.Outline;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Options;

class ExcerptTest {
    private static LoopReport report(String text) {
        return LANGUAGE.analyze(text, Options.DEFAULT.withClosedFormsOnly(true), Budget.unlimited())
                .first();
    }

    private static Outline.Section section(Outline outline, String heading) {
        return outline.sections().stream()
                .filter(section -> section.heading().startsWith(heading))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void everyKindOfAssumptionGoesAlong() {
        LoopReport report =
                report("x, y = 0, 0\nwhile true:\n    x = x + 1 {p} x - 1 {q}\n    y = DiscreteUniform(0, N)\nend\n");
        Outline outline = Findings.of(report);
        Outline.Entry picked = section(outline, "Closed forms").entries().get(0);
        List<Outline.Entry> copied = new Excerpt(report, outline).of(List.of(picked));
        String text = Export.TEXT.of(copied);
        assertTrue(text.contains("N is a whole number") && text.contains("p + q = 1"), text);
        assertEquals(report.assumptions().size() + 1, copied.size());
    }

    @Test
    void shortenedEntriesAndThoseThatDidNotFitAreCopiedInFull() {
        String body = IntStream.range(0, 24)
                .mapToObj(i -> "    s" + i + " = s" + i + " + k**" + (i == 0 ? 50 : i + 8) + "\n")
                .collect(Collectors.joining());
        LoopReport report = report("k = 0\nwhile true:\n" + body + "    k = k + 1\nend\n");
        Outline outline = Findings.of(report);
        Excerpt excerpt = new Excerpt(report, outline);
        Outline.Section forms = section(outline, "Closed forms");
        assertTrue(forms.entries().size() < 25
                && forms.entries().stream().anyMatch(entry -> entry.equation().isEmpty()));
        List<Outline.Entry> copied = excerpt.of(excerpt.section(forms));
        assertEquals(25, copied.size());
        assertTrue(copied.stream().allMatch(entry -> entry.equation().isPresent()));

        Outline.Entry inHover = section(Hover.ofVariable(report, "s0").orElseThrow(), "Closed form")
                .entries()
                .get(0);
        assertEquals(Optional.empty(), inHover.equation());
        assertEquals(
                copied.stream()
                        .filter(entry -> entry.text().startsWith("s0 = "))
                        .toList(),
                excerpt.of(List.of(inHover)));
    }

    @Test
    void aChainOfEqualClosedFormsIsCopiedAsOneEquationForEach() {
        String start = IntStream.range(0, 10).mapToObj(i -> "k" + i + " = 0\n").collect(Collectors.joining());
        String body = IntStream.range(0, 10)
                .mapToObj(i -> "    k" + i + " = k" + i + " + 1\n")
                .collect(Collectors.joining());
        LoopReport report = report(start + "while true:\n" + body + "end\n");
        Outline outline = Findings.of(report);
        List<Outline.Entry> chain = section(outline, "Closed forms").entries();
        assertEquals(1, chain.size());
        assertEquals(start.replace("= 0", "= n"), Export.TEXT.of(new Excerpt(report, outline).of(chain)));
    }
}
