package org.unsolvable.lang.ui.hover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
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
        assertTrue(text.startsWith("z is effective") && text.contains("(−1)ⁿ") && text.contains("z² − z = 0"), text);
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
        assertTrue(text.contains("x + y = 2ⁿ") && text.contains("z² − z = 0"), text);
    }

    @Test
    void resultsOfAnEarlierTextSaySo() {
        ITextEditor editor = open("a.loop", SQUARES);
        awaitReport(editor);
        replace(editor, "2*x", "2x");
        await("the error", () -> state(editor).broken());
        String text = popup(editor, "while").getText();
        assertTrue(text.contains("x + y") && text.endsWith("Not up to date: the loop has an error"), text);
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
}
