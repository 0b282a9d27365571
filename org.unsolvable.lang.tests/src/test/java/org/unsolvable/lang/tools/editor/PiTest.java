package org.unsolvable.lang.tools.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.unsolvable.lang.tools.editor.Samples.LANGUAGE;
import static org.unsolvable.lang.tools.editor.Samples.loop;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.tools.editor.Highlight.Style;

class PiTest {
    private static final Pattern PI = Pattern.compile("pi|π");

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            a.prob → NUMBER    → x = x + pi
            a.loop → PARAMETER → x = x + pi
            a.loop → NUMBER    → x = x + Sin(π/2)
            a.loop → NUMBER    → invariant y == pi; t = Uniform(0, 2*pi); u = t + 1; x = cos((u)); y = pi
            a.loop → NUMBER    → x = cos(t); t = 0 {1/2} pi
            a.loop → NUMBER    → s, t = Normal(0, 1), pi; x = sin(t)
            a.loop → NUMBER    → invariant x == sin(t(0)); t = pi; x = x
            a.loop → PARAMETER → s, t = Normal(0, pi), 1; x = sin(t)
            a.loop → PARAMETER → x = pi*sin(t) + exp(pi)
            a.loop → PARAMETER → b = Bernoulli(pi); t = b {pi} 2; x = sin(t)
            a.prob → VARIABLE  → pi = 3; x = sin(pi)
            """)
    void theProgramTheMessageAndTheColourAgree(String file, Style style, String body) {
        String text = loop(body);
        List<Integer> places =
                PI.matcher(text).results().map(use -> use.start()).toList();
        Parsed<Program> parsed = LANGUAGE.parse(file, text);
        assertEquals(
                style == Style.NUMBER ? places.size() : 0,
                parsed.value().orElseThrow().toString().split("Pi\\[").length - 1);
        assertEquals(
                style == Style.VARIABLE ? List.of() : List.of("INFO pi " + places.get(0) + (style == Style.NUMBER)),
                parsed.diagnostics().stream().map(PiTest::brief).toList());
        assertEquals(
                places.stream().map(place -> style).toList(),
                LoopText.of(file, text).highlights(Set.of()).stream()
                        .filter(highlight -> places.contains(highlight.span().offset()))
                        .map(Highlight::style)
                        .toList());
    }

    private static String brief(Diagnostic note) {
        return note.severity() + " " + note.code() + " " + note.span().offset()
                + note.message().contains("is the number");
    }

    @Test
    void aGoalKeepsTheName() {
        assertInstanceOf(
                Expression.Name.class,
                LANGUAGE.parseGoal("E(pi)").value().orElseThrow().expressions().get(0));
    }

    @Test
    void nothingIsRenamedToTheNumber() {
        String text = loop("x = sin(pi)");
        assertInstanceOf(Renaming.Refused.class, LoopText.of(text).rename(text.indexOf('x'), "pi"));
    }
}
