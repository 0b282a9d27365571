package org.unsolvable.lang.output.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.unsolvable.lang.output.text.SampleReports.LANGUAGE;
import static org.unsolvable.lang.output.text.SampleReports.assertHolds;
import static org.unsolvable.lang.output.text.SampleReports.loop;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Dynamics;
import org.unsolvable.lang.report.GoalFigure;
import org.unsolvable.lang.report.Horizon;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.RealNumber;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.tools.editor.BandQuery;

class ProvedBandTest {
    private static final String QUEUE = "q = 0; while true:; q = max(0, q + Bernoulli(p) - Bernoulli(1/2)); end";
    private static final String GROWTH = "x = 1/10; while true:; x = Uniform(3/2, 5/2)*x*(1 - x); end";

    private record Drawn(Program program, Figure figure) {
        static Drawn of(String line, String subject, Map<String, String> values) {
            Program program = LANGUAGE.parse(loop(line)).value().orElseThrow();
            Report report =
                    LANGUAGE.analyze(loop(line), Options.DEFAULT.withFigures(Options.Figures.NONE), Budget.unlimited());
            PlottedLoop plotted = new PlottedLoop(program, report, report.inContext(0));
            PlotSubject chosen = PlotSubject.all(plotted.report()).stream()
                    .filter(one -> one.label().startsWith(subject))
                    .findFirst()
                    .orElseThrow();
            Plot plot = Simulation.plot(plotted, chosen, Scenario.of(10, 1, values), Budget.unlimited());
            return new Drawn(program, new Figure(plotted.report(), chosen, values, 1, plot));
        }

        LoopReport proved() {
            return BandQuery.of(program, figure)
                    .orElseThrow()
                    .answer(LANGUAGE, Budget.unlimited())
                    .orElseThrow();
        }

        Figure banded() {
            return figure.withBandOf(proved(), Budget.unlimited());
        }
    }

    private static void assertWithin(double value, ProvedBand band, int iteration, double width) {
        double low = band.low().get(iteration);
        double high = band.high().get(iteration);
        assertTrue(low - 1e-12 <= value && value <= high + 1e-12 && high - low <= width, low + " to " + high);
    }

    @Test
    void theBandHoldsTheMeanAndIsToldApartFromTheSpread() {
        Figure figure = Drawn.of(GROWTH, "x", Map.of()).banded();
        ProvedBand band = figure.plot().band().orElseThrow();
        assertEquals(11, band.low().size());
        assertWithin(0.18, band, 1, 0.02);
        // 2·(E(x) − E(x²)), where x is 0.09 times a factor whose square has the mean 49/12.
        assertWithin(2 * (0.18 - 0.0081 * 49 / 12), band, 2, 0.02);
        assertEquals(2, band.longRun().size());
        String svg = figure.svg(false);
        for (String part : List.of(
                "class=\"proved-band\"",
                ">proved bounds on E(x)<",
                ">middle 90% of them<",
                "class=\"limit\"",
                ">proved bounds on its ")) {
            assertHolds(part, svg);
        }
    }

    @Test
    void boundsThatAgreeAreALine() {
        Figure figure = Drawn.of(QUEUE, "q", Map.of("p", "0.25")).banded();
        assertWithin(13.0 / 64, figure.plot().band().orElseThrow(), 2, 1e-6);
        assertHolds("class=\"proved-value\"", figure.svg(false));
        assertHolds(">proved value of E(q)<", figure.svg(false));
    }

    /** The mean of a stable queue tends to p/(1 − 2p). */
    @Test
    void aLimitIsOneDottedLineAndAnInfiniteOneOnlyASentence() {
        Figure stable = Drawn.of(QUEUE, "q", Map.of("p", "0.4")).banded();
        assertEquals(List.of(2.0), stable.plot().band().orElseThrow().longRun());
        assertHolds(">its proved limit<", stable.svg(false));
        Plot overloaded = Drawn.of(QUEUE, "q", Map.of("p", "0.6")).banded().plot();
        assertWithin(0.3, overloaded.band().orElseThrow(), 1, 1e-6);
        assertEquals(List.of(), overloaded.band().orElseThrow().longRun());
        assertHolds("E(q) → ∞", String.join(" ", overloaded.notes()));
    }

    @Test
    void aBandIsDrawnOnlyForTheValuesThatItWasProvedFor() {
        LoopReport proved = Drawn.of(QUEUE, "q", Map.of("p", "1/4")).proved();
        Figure same = Drawn.of(QUEUE, "q", Map.of("p", "0.25")).figure();
        assertNotEquals(same, same.withBandOf(proved, Budget.unlimited()));
        Figure other =
                Drawn.of(QUEUE, "q", Map.of("p", "0.2500000000000000000001")).figure();

        assertEquals(other, other.withBandOf(proved, Budget.unlimited()));
        assertEquals(other, other.withBandOf(other.loop(), Budget.unlimited()));
    }

    /** From 1, it leaves at 0 in the first step or at 3 in the second, and else is back at 1. */
    @Test
    void theBandFollowsAGuardThatTheClosedFormLeavesAside() {
        Drawn drawn = Drawn.of(
                "x = 1; while 0 < x && x < N:; x = x + 1 {2/3} x - 1; end", "x (formula without", Map.of("N", "3"));
        Plot plot = drawn.banded().plot();
        assertWithin(3 * 4.0 / 9 + 2.0 / 9, plot.band().orElseThrow(), 2, 1e-6);
        assertEquals(5.0 / 3, plot.closedForm().orElseThrow().get(2), 1e-9);
    }

    /** Of the runs of one step, those with x = 1 pass three times as often as those with x = 0. */
    @Test
    void theBandIsGivenTheObservationsAsTheMeanIs() {
        Plot plot = Drawn.of(
                        "x = 0; while true:; x = max(0, x + 1 - 2*Bernoulli(1/2)); observe Bernoulli(min(1/4 + x/2, 1)) == 1; end",
                        "x",
                        Map.of())
                .banded()
                .plot();
        assertWithin(0.75, plot.band().orElseThrow(), 1, 1e-4);
        assertHolds("given the observations so far", plot.notes().get(0));
    }

    @Test
    void noBandIsSoughtBesideAClosedFormOrWithoutChance() {
        for (String line : List.of(
                "x = 0; while true:; x = x + Bernoulli(1/2); end", "x = 1/3; while true:; x = x*(1 - x); end")) {
            Drawn drawn = Drawn.of(line, "x", Map.of());
            assertEquals(Optional.empty(), BandQuery.of(drawn.program(), drawn.figure()));
        }
    }

    @Test
    void boundsThatWouldDwarfTheRunsLeaveAGap() {
        Figure figure = Drawn.of(GROWTH, "x", Map.of()).figure();
        List<Optional<RealNumber>> bounds = Stream.of(1, 1, 1000)
                .map(high -> Optional.of(RealNumber.between(BigDecimal.ZERO, BigDecimal.valueOf(high))))
                .toList();
        GoalFigure loose = new GoalFigure(
                figure.bandedGoal().orElseThrow(),
                Horizon.at(2),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                bounds);
        Plot plot = figure.withBandOf(
                        figure.loop().with(List.of(), Dynamics.NONE.withFigures(List.of(loose))), Budget.unlimited())
                .plot();
        assertEquals(
                List.of(1.0, 1.0, Double.NaN), plot.band().orElseThrow().high().subList(0, 3));
        assertHolds("At iteration 2 it has no bounds", plot.notes().get(1));
    }
}
