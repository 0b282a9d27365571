package org.unsolvable.lang.output.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.output.plot.PlotLayout.Point;

class PlotLayoutTest {
    private static final List<Double> VALUES = List.of(0.0, 1.0, Double.NaN, 4.0, Double.NaN, 2.0, 3.0);
    private static final PlotLayout LAYOUT = PlotLayout.of(
            new Plot(
                    new Plot.Titles("iteration n", "x + ".repeat(30) + "y"),
                    6,
                    List.of(),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.of(VALUES),
                    Optional.empty(),
                    List.of(),
                    List.of(),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty()),
            false,
            600,
            400,
            new PlotLayout.Lettering(15, text -> 8 * text.length()));

    private static Point crossing(String iteration, String value) {
        return new Point(
                start(LAYOUT.steps(), iteration).x(),
                start(LAYOUT.levels(), value).y());
    }

    private static Point start(List<PlotLayout.Tick> ticks, String label) {
        return ticks.stream()
                .filter(tick -> tick.label().text().equals(label))
                .findFirst()
                .orElseThrow()
                .line()
                .from();
    }

    @Test
    void aCurveMeetsItsTicksAndBreaksAtGaps() {
        PlotLayout.Curve curve = LAYOUT.curves().get(0);
        assertEquals(
                List.of(
                        List.of(crossing("0", "0"), crossing("1", "1")),
                        List.of(crossing("5", "2"), crossing("6", "3"))),
                curve.stretches());
        assertEquals(List.of(crossing("3", "4")), curve.dots());
        assertTrue(crossing("3", "4").y() < crossing("0", "0").y());
    }

    @Test
    void theAxesHaveTitlesThatFitThePicture() {
        assertEquals("iteration n", LAYOUT.across().text());
        assertTrue(LAYOUT.across().centre().y() > LAYOUT.area().bottom());
        assertTrue(LAYOUT.up().text().startsWith("x + x") && LAYOUT.up().text().endsWith("…"));
        assertTrue(LAYOUT.up().width() <= 400);
    }

    @Test
    void theLegendNamesOnlyWhatIsDrawn() {
        assertEquals(
                List.of("closed form"),
                LAYOUT.legend().stream().map(key -> key.label().text()).toList());
    }
}
