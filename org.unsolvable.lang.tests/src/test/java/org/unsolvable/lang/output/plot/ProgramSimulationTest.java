package org.unsolvable.lang.output.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.unsolvable.lang.output.text.SampleReports.assertHolds;
import static org.unsolvable.lang.output.text.SampleReports.loop;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.formula.Formula;

class ProgramSimulationTest {
    private static Plot plot(String program, int index, String subject) {
        return SimulationTest.plot(SimulationTest.plotted(loop(program), index), subject, 4, 1, Map.of());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "s = 1; for i in range(N):; s = s*s + 1; for j in range(i):; s = s + i; end; s = 2; end|1|s|5 9 13 17 21",
                "s = 0; for i in range(N):; s = s + i; end; while true:; s = s + N; end|1|s|66 78 90 102 114",
                "x = -7; while true:; x = x div 2 + x mod 3; end|0|x|-7 -2 0 0 0",
                "x = 7/2; while true:; x = x mod (-1/3) + 1; end|0|x|3.5 0.8333333333333334 0.8333333333333334 0.8333333333333334 0.8333333333333334",
                "x = 0; while true:; x = x + 1; if x == 3:; break; end; end|0|x|0 1 2 3 3",
                "x = 0; for i in range(9):; if i == 2:; break; end; x = x + 1; end|0|i|0 1 2 2 2",
                "x = 0; for i in range(9):; if i % 2 == 0:; continue; end; x = x + i; end|0|x|0 0 1 1 4",
                "x = 0; while true:; d = *; assume d == 3; x = x + d; end|0|x|0 3 6 9 12",
                "x = 2; while true:; if x != 0 && 10 div x > 1:; x = x - 1; end; end|0|x|2 1 0 0 0",
                "x = 2; while true:; if x == 0 or 10 div x < 1:; x = 2; else:; x = x - 1; end; end|0|x|2 1 0 2 1",
                "x = 3; while true:; x = x - 1; y = 1 div (x - 1); end|0|x|3 2 NaN NaN NaN",
                "assume a < 0; x = a; while true:; x = 2*x; end|0|x|-1 -2 -4 -8 -16"
            })
    void theRunIsThatOfTheRealProgram(String program, int index, String subject, String values) {
        assertEquals(
                Stream.of(values.split(" ")).map(Double::valueOf).toList(),
                plot(program, index, subject).runs().get(0));
    }

    @Test
    void anIterationThatEndsInBreakCountsAsInTheAnalysis() {
        PlottedLoop plotted =
                SimulationTest.plotted(loop("x = 0; while true:; x = x + 1; if x == 2:; break; end; end"), 0);
        assertEquals(
                Optional.of(Formula.of(2)),
                plotted.report().termination().orElseThrow().expectedIterations());
        List<String> notes = SimulationTest.plot(plotted, "x", 4, 1, Map.of()).notes();
        assertEquals("The run leaves the loop at iteration 2, and keeps its values.", notes.get(0));
        assertHolds("need not hold of the values at a break", String.join(" ", notes));
        for (int iterations : List.of(2, 100)) {
            Estimate.Table table = Simulation.estimate(
                    plotted,
                    List.of(new Formula.Name("x")),
                    new Scenario(iterations, 1, Map.of()),
                    1,
                    Budget.unlimited());
            assertEquals(2, table.estimates().get(0).value());
        }
    }

    @Test
    void aClosedFormTakesTheValuesAtTheEntry() {
        Plot plot = plot("s = 1; for i in range(N):; s = s*s + i; for j in range(i):; s = s + i; end; end", 1, "s");
        assertEquals(plot.runs().get(0), plot.closedForm().orElseThrow());
        assertEquals(List.of("This is entry 5 into the loop in line 4."), plot.notes());
    }

    @Test
    void aClosedFormIsAveragedOverRandomEntries() {
        Plot plot = plot("x = 0; for i in range(3):; x = x + 1 {1/2} x; end; while true:; x = 2*x; end", 1, "x");
        assertEquals(
                plot.mean().orElseThrow().get(4),
                plot.closedForm().orElseThrow().get(4),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x = 0; while x >= 0:; x = x + 1; end; while true:; x = x + 1; end|1|the loop in line 2 does not end soon enough",
                "x = *; assume x > 50; while true:; x = x + 1; end|0|the assumption in line 2 is false"
            })
    void aLoopThatNoRunReachesSaysWhy(String program, int index, String why) {
        assertHolds(
                why,
                assertThrows(NotSimulated.class, () -> plot(program, index, "x"))
                        .getMessage());
    }

    /** Were a rejected iteration tried again, the two coins would stay equally likely. */
    @Test
    void aRejectedRunIsDroppedAndCounted() {
        Estimate.Table table = Simulation.estimate(
                SimulationTest.plotted(
                        loop("c = Bernoulli(1/2); while true:; observe Bernoulli(1/4 + c/2) == 1; end"), 0),
                List.of(new Formula.Expectation(new Formula.Name("c"))),
                new Scenario(2, 1, Map.of()),
                4000,
                Budget.unlimited());
        assertEquals(0.9, table.estimates().get(0).value(), 0.03);
        assertEquals(4000 * 5.0 / 16, table.runs(), 100);
        assertHolds((4000 - table.runs()) + " of 4000 runs were rejected", String.join(" ", table.notes()));
    }

    @Test
    void aRareObservationBeforeTheLoopLeavesFewerRuns() {
        Plot plot = plot("d = DiscreteUniform(1, 200); observe d == 7; x = 0; while true:; x = x + d; end", 0, "x");
        assertEquals(28, plot.mean().orElseThrow().get(4), 1e-9);
        assertHolds("runs were rejected by an observation before the loop", String.join(" ", plot.notes()));
    }

    @Test
    void anAssumptionThatEndsTheRunIsNamed() {
        assertEquals(
                List.of("From iteration 3, the run cannot go on: the assumption in line 3 is false."),
                plot("x = 0; while true:; assume x < 2; x = x + 1; end", 0, "x").notes());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 div (1 - k)",
                "Normal(0, -k)",
                "Uniform(k, 0)",
                "Laplace(0, -k)",
                "DiscreteUniform(0, k/2)",
                "1 {2*k} 0"
            })
    void aRunThatFaultsIsLeftOutOfTheMean(String value) {
        Plot plot = plot("k = 0; while true:; k = Bernoulli(1/4); y = " + value + "; end", 0, "k");
        assertEquals(List.of(0.0, 0.0, 0.0, 0.0, 0.0), plot.mean().orElseThrow());
        assertHolds(" of 200 runs fault, as line 4 ", String.join("\n", plot.notes()));
    }

    @Test
    void anOptionOfProbabilityZeroIsNotEvaluated() {
        Plot plot = plot("k = 0; while true:; k = 1 div k {0} 0; end", 0, "k");
        assertEquals(List.of(0.0, 0.0, 0.0, 0.0, 0.0), plot.mean().orElseThrow());
    }
}
