package org.unsolvable.lang.ui.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.output.graph.Drawing;

class GraphViewTest extends ViewCase<GraphView> {
    GraphViewTest() {
        super(GraphView.ID, GraphView.class);
    }

    private Drawing awaitDrawing(int nodes) {
        await(
                "a graph",
                () -> view.canvas()
                        .drawing()
                        .filter(drawing -> drawing.nodes().size() == nodes)
                        .isPresent());
        return view.canvas().drawing().orElseThrow();
    }

    private long redPixels() {
        Canvas canvas = view.canvas().control();
        return pixels(canvas, Inks.of(canvas, false).defect());
    }

    @Test
    void marksTheCycleThatCausesTheDefect() {
        ITextEditor editor = open("squares.loop", SQUARES);
        assertEquals(6, awaitDrawing(3).arrows().size());
        assertTrue(redPixels() > 0);
        document(editor).set("while true:\n    x, y = x + y**2, y + 1\nend\n");
        awaitDrawing(2);
        assertEquals(0, redPixels());
    }

    @Test
    void aClickLeadsToTheAssignmentWhereItNowIs() {
        ITextEditor editor = open("squares.loop", SQUARES);
        Drawing.Node y = awaitDrawing(3).nodes().stream()
                .filter(node -> node.variable().name().equals("y"))
                .findFirst()
                .orElseThrow();
        String moved = "# a new first line\n" + SQUARES;
        document(editor).set(moved);
        awaitReport(editor);

        Point place = view.canvas().pixel(y.centre());
        Event click = new Event();
        click.button = 1;
        click.x = place.x;
        click.y = place.y;
        view.canvas().control().notifyListeners(SWT.MouseUp, click);
        assertEquals(
                moved.indexOf("y = 2*y"),
                ((ITextSelection) editor.getSelectionProvider().getSelection()).getOffset());
    }

    @Test
    void theGraphOfOlderTextFades() {
        ITextEditor editor = open("squares.loop", SQUARES);
        awaitDrawing(3);
        document(editor).set("while");
        awaitStatus("older text");
        Canvas canvas = view.canvas().control();
        assertEquals(0, redPixels());
        assertTrue(pixels(canvas, Inks.of(canvas, true).defect()) > 0);
    }
}
