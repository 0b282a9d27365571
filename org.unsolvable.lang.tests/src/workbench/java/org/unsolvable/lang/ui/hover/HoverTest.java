package org.unsolvable.lang.ui.hover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.ui.colour.Palette;
import org.unsolvable.lang.ui.harness.Widgets;
import org.unsolvable.lang.ui.harness.WorkbenchCase;

class HoverTest extends WorkbenchCase {
    @Test
    void aDefectiveVariableShowsItsWarningAndItsClosedFormInAPopupThatFits() {
        StyledText popup = hover(open("a.loop", SQUARES), "x = 2");
        String text = popup.getText();
        assertTrue(
                text.startsWith("x is defective") && text.contains("x + y = 2ⁿ") && text.contains("depends on"), text);
        int needed = popup.getLinePixel(popup.getLineCount());
        int height = popup.getClientArea().height;
        assertTrue(needed <= height && height < needed + 2 * popup.getLineHeight(), needed + " in " + height);
    }

    @Test
    void anEffectiveVariableShowsItsInvariant() {
        String text = hover(open("a.loop", SQUARES), "z = 1").getText();
        assertTrue(
                text.startsWith("z is effective") && text.contains("z = n mod 2") && text.contains("z(z − 1) = 0"),
                text);
    }

    @Test
    void theLongestFormulaIsNotWrapped() {
        StyledText popup = hover(open("a.loop", SQUARES), "y**2");
        int start = popup.getText().indexOf("x + y");
        assertEquals(
                popup.getLocationAtOffset(start).y,
                popup.getLocationAtOffset(popup.getText().indexOf("3/2") + 2).y);
    }

    @Test
    void whileShowsAllResults() {
        String text = hover(open("a.loop", SQUARES), "while").getText();
        assertTrue(text.contains("x + y = 2ⁿ") && text.contains("z(z − 1) = 0"), text);
    }

    @Test
    void resultsOfAnEarlierTextSaySo() {
        ITextEditor editor = open("a.loop", SQUARES);
        awaitReport(editor);
        replace(editor, "2*x", "2x");
        await("the error", () -> state(editor).broken());
        String text = popup(editor, "while").getText();
        assertTrue(text.contains("x + y") && text.contains("Not up to date: the loop has an error"), text);
    }

    @Test
    void theTitleSaysHowItEndsAndAGuardThatIsLeftAsideIsNamedBesideTheFigure() {
        List<String> lines =
                hover(open("a.loop", RUIN), "while").getText().lines().toList();
        assertEquals("ends only with probability about 0.0901699", lines.get(0));
        assertEquals(
                1,
                lines.stream().filter(line -> line.contains("may run for ever")).count(),
                lines::toString);
        assertTrue(lines.stream().anyMatch(line -> line.matches("E\\(x\\) = .*without the guard")), lines::toString);
    }

    @Test
    void aVerdictShowsItsWitnessAndALinkListsTheConditions() {
        StyledText popup = hover(open("a.loop", "x = 7\nwhile x > 0:\n    x = x + 1 {1/3} x - 1\nend\n"), "while");
        assertTrue(popup.getText().contains("Checked: ranking supermartingale x"), popup.getText());
        int link = popup.getText().indexOf("Show the proof");
        Rectangle bounds = popup.getTextBounds(link + 2, link + 2);
        Event click = new Event();
        click.x = bounds.x + 1;
        click.y = bounds.y + bounds.height - popup.getLineHeight() / 2;
        popup.notifyListeners(SWT.MouseUp, click);
        String proof = popup.getText();
        assertTrue(proof.startsWith("The proof") && proof.contains("✓ x falls by at least 1/3 on average"), proof);
    }

    @Test
    void theGoalsOfTheFileAreShownAndExplained() {
        String text = hover(open("a.loop", "# goals: E(z**2 + z)\n" + SQUARES), "while")
                .getText();
        assertTrue(text.startsWith("z² + z = ") && text.contains("among the goals only"), text);
    }

    @Test
    void aShortenedFormulaIsCopiedInFullWithTheAssumptions() {
        StyledText popup = hover(
                open(
                        "a.loop",
                        "# goals: k\nx, y, k = 0, 0, 0\nwhile true:\n    x, y, k = x + k**30, y + 1/a, k + 1\nend\n"),
                "while");
        int start = popup.getText().indexOf("x = a formula of");
        popup.setSelection(start, start + 10);
        popup.copy();
        Clipboard clipboard = new Clipboard(popup.getDisplay());
        String copied = (String) clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        assertTrue(copied.startsWith("a ≠ 0\nx = n³¹/31"), copied);
    }

    private static StyledText hover(ITextEditor editor, String place) {
        awaitReport(editor);
        return popup(editor, place);
    }

    private static StyledText popup(ITextEditor editor, String place) {
        StyledText text = viewer(editor).getTextWidget();
        // Only the active window shows hovers, and without a window manager none is.
        text.getShell().forceActive();
        await("the popup", () -> {
            // The place moves when the summary appears above it.
            Rectangle bounds = text.getTextBounds(
                    text.getText().indexOf(place), text.getText().indexOf(place));
            Point middle =
                    text.toDisplay(bounds.x + bounds.width / 2, bounds.y + bounds.height - text.getLineHeight() / 2);
            text.getDisplay().setCursorLocation(middle);
            Event rest = new Event();
            rest.x = text.toControl(middle).x;
            rest.y = text.toControl(middle).y;
            text.notifyListeners(SWT.MouseMove, rest);
            text.notifyListeners(SWT.MouseHover, rest);
            return !Widgets.inPopups(StyledText.class).isEmpty();
        });
        return Widgets.inPopups(StyledText.class).get(0);
    }

    @Test
    void aProvedAssertionShowsItsInvariants() {
        ITextEditor editor = open("a.loop", TWO_LOOPS);
        String text = hover(editor, "assert").getText();
        assertTrue(text.startsWith("This claim is proved") && text.contains("Invariants used"), text);
        assertEquals(List.of("assert x >= 0"), annotated(editor, "org.unsolvable.lang.ui.proved"));
    }

    @Test
    void theWordForHowFarANumberCanBeTrustedStandsOut() {
        StyledText popup = hover(open("a.loop", GROWTH), "while");
        StyleRange word = popup.getStyleRangeAtOffset(popup.getText().indexOf("proved; "));
        assertEquals(SWT.BOLD, word.fontStyle);
        assertEquals(Palette.PROVED.colour(), word.foreground);
    }
}
