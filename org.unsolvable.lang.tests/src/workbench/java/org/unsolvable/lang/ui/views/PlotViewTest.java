package org.unsolvable.lang.ui.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.output.plot.Plot;

class PlotViewTest extends ViewCase<PlotView> {
    PlotViewTest() {
        super(PlotView.ID, PlotView.class);
    }

    private Plot awaitPlot(Predicate<Plot> wanted) {
        await("the plot", () -> view.canvas().plot().filter(wanted).isPresent());
        return view.canvas().plot().orElseThrow();
    }

    @Test
    void drawsTheClosedFormOverTheRunFromTheChosenStart() {
        open("squares.loop", SQUARES);
        Plot plot = awaitPlot(shown -> true);
        assertEquals(plot.closedForm().orElseThrow(), plot.runs().get(0));
        Canvas canvas = view.canvas().control();
        assertTrue(pixels(canvas, Inks.of(canvas, false).warm(1)) > 100);

        widgets(Text.class).get(0).setText("8/3");
        awaitPlot(shown -> shown.runs().get(0).get(0) == 3);
        widgets(Text.class).get(0).setText("much");
        awaitStatus("Give x0 a number");
    }

    @Test
    void valuesThatExplodeGetALogarithmicScaleAndANote() {
        open("squares.loop", SQUARES);
        awaitPlot(shown -> true);
        Combo subject = widgets(Combo.class).get(0);
        subject.setText("y");
        select(subject);
        Spinner iterations = widgets(Spinner.class).get(0);
        iterations.setSelection(40);
        select(iterations);
        awaitPlot(shown -> shown.iterations() == 40 && shown.closedForm().isEmpty());
        assertTrue(view.canvas().isLogarithmic());
        awaitStatus("too large to follow");
        Canvas canvas = view.canvas().control();
        assertTrue(pixels(canvas, Inks.of(canvas, false).cool(1)) > 100);
    }

    @Test
    void theSeedAndTheParametersDecideTheRuns() {
        open("walk.loop", "x = 0\nwhile true:\n    x = x + 1 {p} x - 1\nend\n");
        Plot first = awaitPlot(shown -> shown.mean().isPresent());
        Spinner seed = widgets(Spinner.class).get(1);
        seed.setSelection(2);
        select(seed);
        awaitPlot(shown -> !shown.runs().equals(first.runs()));
        widgets(Text.class).get(0).setText("1");
        awaitPlot(shown -> shown.mean().orElseThrow().get(10) == 10);
        widgets(Text.class).get(0).setText("2");
        awaitStatus("a probability lies between 0 and 1");
    }

    @Test
    void theSpreadIsABandAndThePictureCanBeSaved() {
        IAction save = Stream.of(
                        view.getViewSite().getActionBars().getToolBarManager().getItems())
                .map(item -> ((ActionContributionItem) item).getAction())
                .filter(action -> action.getText().equals("Save as SVG…"))
                .findFirst()
                .orElseThrow();
        assertFalse(save.isEnabled());
        open("walk.loop", "x = 0\nwhile true:\n    x += 1 {p} -1\nend\n");
        awaitPlot(shown -> shown.spread().isPresent());
        Canvas canvas = view.canvas().control();
        assertTrue(pixels(canvas, Inks.of(canvas, false).cool(0.15)) > 1000);
        assertTrue(save.isEnabled());
        for (String part : List.of("class=\"spread\"", ">iteration n<", "rotate(-90", "p = 1/3. Seed 1.")) {
            assertTrue(view.svg().contains(part), part);
        }
    }

    @Test
    void theDefaultsFollowTheTextAndLeaveOutATemporary() {
        ITextEditor editor = open("a.loop", "x = 0\nwhile true:\n    t = x/2\n    x = t + a\nend\n");
        awaitValues("1/3");
        editor.getDocumentProvider()
                .getDocument(editor.getEditorInput())
                .set("types\n    a : Int\nend\nx = 0\nwhile true:\n    t = x/2\n    x = t + a\nend\n");
        awaitValues("12");
    }

    private void awaitValues(String... wanted) {
        await(
                "the values " + List.of(wanted),
                () -> widgets(Text.class).stream().map(Text::getText).toList().equals(List.of(wanted)));
    }

    @Test
    void theRunningTimeIsDrawnAsBars() {
        open("toss.loop", "done = 0\nwhile done == 0:\n    done = Bernoulli(1/4)\nend\n");
        Combo subject = widgets(Combo.class).get(0);
        await("the subject", () -> subject.indexOf("running time") >= 0);
        subject.setText("running time");
        select(subject);
        awaitPlot(shown -> shown.histogram().isPresent());
        Canvas canvas = view.canvas().control();
        assertTrue(pixels(canvas, Inks.of(canvas, false).cool(0.5)) > 100);
    }

    @Test
    void aLoopWithARegionInThePlaneOpensWithItsOrbit() {
        open("henon.loop", "x, y = 0, 0\nwhile true:\n    x, y = 1 - 1.4*x**2 + y, 0.3*x\nend\n");
        assertEquals(1000, awaitPlot(shown -> shown.orbit().isPresent()).iterations());
        awaitStatus("the orbit lies in the shaded region");
        Combo subject = widgets(Combo.class).get(0);
        subject.setText("x");
        select(subject);
        assertEquals(10, awaitPlot(shown -> shown.range().isPresent()).iterations());
    }

    @Test
    void aGuardThatIsLeftAsideIsNamedBelowThePlot() {
        open("ruin.loop", RUIN);
        awaitPlot(shown -> shown.closedForm().isPresent());
        awaitStatus("without the guard");
    }

    @Test
    void drawsALaterLoopFromWhereTheEarlierOneEnds() {
        ITextEditor editor = open("a.loop", TWO_LOOPS);
        awaitPlot(shown -> shown.runs().get(0).get(0) == 0);
        moveTo(editor, "y**2");
        Plot plot = awaitPlot(shown -> shown.runs().get(0).get(0) > 0);
        assertEquals(
                plot.closedForm().orElseThrow().subList(0, 4),
                plot.runs().get(0).subList(0, 4));
    }

    @Test
    void drawsTheProvedBandBesideTheRuns() {
        open("growth.loop", GROWTH);
        Plot plot = awaitPlot(shown -> shown.band().isPresent());
        assertEquals(0.18, plot.band().orElseThrow().low().get(1), 0.02);
        awaitStatus("E(x) lies in the orange band");
        Canvas canvas = view.canvas().control();
        assertTrue(pixels(canvas, Inks.of(canvas, false).warm(1)) > 100);
        assertTrue(view.svg().contains("class=\"proved-band\""));
    }

    /** After one step, the mean is p/2. */
    @Test
    void theBandFollowsTheValueInTheField() {
        open("queue.loop", QUEUE);
        assertEquals(
                1.0 / 6,
                awaitPlot(shown -> shown.band().isPresent())
                        .band()
                        .orElseThrow()
                        .low()
                        .get(1),
                1e-6);
        widgets(Text.class).get(0).setText("0.9");
        Plot plot = awaitPlot(
                shown -> shown.mean().orElseThrow().get(10) > 3 && shown.band().isPresent());
        assertEquals(0.45, plot.band().orElseThrow().low().get(1), 1e-6);
    }
}
