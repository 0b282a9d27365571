package org.unsolvable.lang.output.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Span;

class SourceTextTest {
    private static String describe(String text, int offset, int line) {
        return new SourceText("a.loop", text).describe(Diagnostic.error("code", "wrong", new Span(offset, 1, line)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void pointsAtTheColumnWithAnyLineEnd(String end) {
        String text = "x = 1" + end + "\ty = 𝑥 $ 2" + end;
        assertEquals("a.loop:2:8: error: wrong\n\ty = 𝑥 $ 2\n\t      ^\n", describe(text, text.indexOf('$'), 2));
    }

    @Test
    void showsOnlyTheNeighbourhoodInAVeryLongLine() {
        List<String> lines = describe("x".repeat(5000) + "$" + "y".repeat(5000), 5000, 1)
                .lines()
                .toList();
        assertEquals("a.loop:1:5001: error: wrong", lines.get(0));
        assertEquals(lines.get(1).indexOf('$'), lines.get(2).indexOf('^'));
        assertTrue(lines.get(1).length() < 200);
    }

    @Test
    void aCommentCannotSteerTheTerminal() {
        assertEquals("a.loop:1:2: error: wrong\nx$ # \uFFFD[2J\n ^\n", describe("x$ # \u001b[2J", 1, 1));
    }
}
