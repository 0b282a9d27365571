package org.unsolvable.lang.ui.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.output.graph.Drawing;
import org.unsolvable.lang.ui.harness.Widgets;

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
                .filter(node -> node.box().name().equals("y"))
                .findFirst()
                .orElseThrow();
        String moved = "# a new first line\n" + SQUARES;
        document(editor).set(moved);
        awaitReport(editor);

        click(y);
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

    @Test
    void aLargeGraphIsFoldedUntilAClickOrTheButtonUnfoldsIt() {
        open("rings.loop", "while true:\n" + ring("a", "**2") + ring("b", " + a_0") + "end\n");
        click(awaitDrawing(2).nodes().get(0));
        awaitDrawing(9);
        Widgets.click(view.root(), "Fold Components");
        awaitDrawing(2);
        Widgets.click(view.root(), "Unfold All");
        awaitDrawing(16);
        open("squares.loop", SQUARES);
        awaitDrawing(3);
    }

    /** Eight variables, of which each takes the value of the next. */
    private static String ring(String name, String ending) {
        List<String> names = IntStream.range(0, 8).mapToObj(i -> name + "_" + i).toList();
        return "    " + String.join(", ", names) + " = " + String.join(", ", names.subList(1, 8)) + ", " + names.get(0)
                + ending + "\n";
    }

    @Test
    void showsTheCycleOfOneVariableUntilThatVariableIsGone() {
        ITextEditor editor = open("squares.loop", SQUARES);
        awaitDrawing(3);
        Combo part = widgets(Combo.class).get(0);
        part.select(part.indexOf("the cycle of x"));
        select(part);
        assertEquals(2, awaitDrawing(2).arrows().size());
        document(editor).set(SQUARES.replace("x", "u"));
        awaitDrawing(3);
        assertEquals("all variables", part.getText());
    }

    @Test
    void zoomsAndFitsAgain() {
        open("squares.loop", SQUARES);
        Drawing drawing = awaitDrawing(3);
        Canvas canvas = view.canvas().control();
        Point space = canvas.getParent().getSize();
        IntStream.range(0, 8).forEach(step -> Widgets.click(view.root(), "+"));
        assertTrue(canvas.getSize().x > space.x && view.canvas().scale() * drawing.width() > space.x);
        Widgets.click(view.root(), "Fit");
        double fitting = view.canvas().scale();
        assertTrue(
                Math.round(fitting * drawing.width()) <= space.x && Math.round(fitting * drawing.height()) <= space.y);
        Widgets.click(view.root(), "−");
        assertTrue(view.canvas().scale() < fitting);
    }

    private void click(Drawing.Node node) {
        Point place = view.canvas().pixel(node.centre());
        Event click = new Event();
        click.button = 1;
        click.x = place.x;
        click.y = place.y;
        view.canvas().control().notifyListeners(SWT.MouseUp, click);
    }

    @Test
    void followsTheLoopAtTheCaret() {
        ITextEditor editor = open("a.loop", TWO_LOOPS);
        awaitDrawing(2);
        assertEquals(0, redPixels());
        moveTo(editor, "y**2");
        await("the cycle of the second loop", () -> redPixels() > 0);
        awaitStatus("Loop in line 6: ");
    }
}
