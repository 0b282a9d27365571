package org.unsolvable.lang.output.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.unsolvable.lang.output.text.SampleReports.example;
import static org.unsolvable.lang.output.text.SampleReports.loop;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unsolvable.lang.output.text.SampleReports;
import org.unsolvable.lang.program.PlainLoop;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Report;

class SimulationTest {
    private static Plot plot(String text, String label, int iterations, long seed, Map<String, String> chosen) {
        return plot(plotted(text, 0), label, iterations, seed, chosen);
    }

    static PlottedLoop plotted(String text, int loop) {
        Report whole = SampleReports.whole(text, 1);
        return new PlottedLoop(SampleReports.LANGUAGE.parse(text).value().orElseThrow(), whole, whole.inContext(loop));
    }

    static Plot plot(PlottedLoop plotted, String label, int iterations, long seed, Map<String, String> chosen) {
        Map<String, BigDecimal> values = new HashMap<>();
        Scenario.suggestions(plotted, Map.of(), Budget.unlimited())
                .forEach((symbol, suggestion) -> values.put(
                        symbol,
                        Scenario.number(chosen.getOrDefault(symbol, suggestion)).orElseThrow()));
        PlotSubject subject = PlotSubject.all(plotted.report()).stream()
                .filter(s -> s.label().equals(label))
                .findFirst()
                .orElseThrow();
        return Simulation.plot(plotted, subject, new Scenario(iterations, seed, values), Budget.unlimited());
    }

    private static Plot plot(String text, String label, int iterations) {
        return plot(text, label, iterations, 1, Map.of());
    }

    @Test
    void aRunIsExactWhileItsVariablesExplodeAndThenEnds() {
        Plot plot = plot(example("squares"), "x + y", 40, 1, Map.of("x0", "1", "y0", "1"));
        List<Double> run = plot.runs().get(0);
        List<Double> form = plot.closedForm().orElseThrow();
        int gap = run.indexOf(Double.NaN);
        assertTrue(gap > 10, "doubles would fail by iteration 7");
        assertEquals(form.subList(0, gap), run.subList(0, gap));
        assertEquals(Set.of(Double.NaN), Set.copyOf(run.subList(gap, 41)));
        assertEquals(4 * Math.pow(2, 40) - 2, form.get(40));
        assertEquals(List.of("From iteration " + gap + ", the run is too large to follow."), plot.notes());
    }

    @Test
    void anEffectiveVariableOutlivesTheExplosion() {
        assertEquals(1.0, plot(example("squares"), "z", 999).runs().get(0).get(999));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x, y = 0, 1; while true:; x, y = y, x + y; end",
                "while true:; x, y = x - y, x + y; end",
                "x, y, z = 1, 0, 2; while true:; x, y, z = y, z, x + y; end",
                "x, y, z = 1, 0, 2; while true:; x, y, z = y, z, (x + y)/3; end",
                "while true:; x, y = y, k*x - y; end",
                "x, y, z = 1, 0, 2; while true:; x, y, z = y, z, k*x + y; end"
            })
    void closedFormsWithAnyRootsMatchTheRun(String line) {
        Plot plot = plot(loop(line), "x", 30);
        for (int n = 0; n <= 30; n++) {
            double run = plot.runs().get(0).get(n);
            assertEquals(run, plot.closedForm().orElseThrow().get(n), 1e-12 * (1 + Math.abs(run)));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Bernoulli(0.2)|0.2|0.16",
                "Categorical(0.5, 0.2, 0.3)|0.8|0.76",
                "DiscreteUniform(2, 5)|3.5|1.25",
                "Normal(3, 4)|3|4",
                "Uniform(1, 7)|4|3",
                "Laplace(1, 2)|1|8",
                "DistExp(4)|0.25|0.0625",
                "Gamma(2, 3)|6|18",
                "Beta(1, 3, 4)|1|0.6",
                "TruncNormal(0, 4, 0, 50)|1.596|1.454",
                "TruncNormal(0, 1, 9, 12)|9.1085|0.0115",
                "TruncNormal(0, 4, -200, -80)|-80.0499|0.00249",
                "Binomial(1000, 0.3)|300|210",
                "Poisson(2.5)|2.5|2.5",
                "Geometric(0.25)|4|12",
                "Hypergeometric(10, 4, 5)|2|0.667",
                "1 {0.25} 5|4|3"
            })
    void everyDrawHasItsMeanAndVariance(String draw, double mean, double variance) {
        PlainLoop program = SampleReports.program(loop("while true:; x = " + draw + "; end"));
        SimulatedRun machine = SimulatedRun.of(
                        new Program(OptionalInt.empty(), List.of(), List.of(), List.of(), List.of(program.loop())),
                        program.loop(),
                        new BallArithmetic(MathContext.DECIMAL128),
                        Budget.unlimited())
                .startedWith(Map.of())
                .copy(1);
        machine.enter();
        double[] samples = new double[20_000];
        for (int i = 0; i < samples.length; i++) {
            machine.iterate();
            samples[i] = machine.value("x").value();
        }
        assertEquals(mean, Arrays.stream(samples).average().orElseThrow(), 0.03 * Math.sqrt(variance));
        assertEquals(
                variance,
                Arrays.stream(samples)
                        .map(x -> (x - mean) * (x - mean))
                        .average()
                        .orElseThrow(),
                0.08 * variance);
    }

    @Test
    void theSeedDecidesTheRunsAndTheirMeanFollowsTheClosedForm() {
        String walk = example("random-walk");
        Plot plot = plot(walk, "x", 50);
        assertEquals(plot, plot(walk, "x", 50));
        assertNotEquals(plot.runs(), plot(walk, "x", 50, 2, Map.of()).runs());
        assertEquals(-50 / 3.0, plot.closedForm().orElseThrow().get(50), 1e-9);
        assertEquals(-50 / 3.0, plot.mean().orElseThrow().get(50), 2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x, y = 1, 0; while true:; x, y = cos(t)*x - sin(t)*y, sin(t)*x + cos(t)*y; end",
                "x, y = 1, 0; while true:; x, y = cos(pi/7)*x - sin(pi/7)*y, sin(pi/7)*x + cos(pi/7)*y; end",
                "x = cos(y); while true:; x = x + exp(y); z = z + sin(1); end",
                "x, y = 0, 0; while true:; x = x + sin(t - 1/3); y = y + 1; end",
                "x, pi = 0, 0; while true:; pi = pi + 1; x = x + cos(π/7)*pi; end",
                "# goals: E(x**2), c2(x); x = 0; while true:; x = x + 2; end"
            })
    void everySubjectWithCallsAndConstantsMatchesTheRun(String line) {
        for (PlotSubject subject : PlotSubject.all(SampleReports.report(loop(line), 1))) {
            Plot plot = plot(loop(line), subject.label(), 20);
            for (int n = 0; n <= 20; n++) {
                // Relative, so that an invariant must be zero, and not a rounding error.
                double run = plot.runs().get(0).get(n);
                assertEquals(run, plot.closedForm().orElseThrow().get(n), 1e-12 * Math.abs(run), subject.label());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x = 0; while true:; g = TruncNormal(0, 1, 0, 50); x = x + g; end|x|12|7.979",
                "x = 0; while true:; g = TruncNormal(m, 1, -2/3, 4/3); x = x + g; end|x|12|3.333",
                "x = 0; while true:; u = Uniform(0, pi); x = x + sin(u); end|x|12|6.366",
                "# goals: E(x**2); x = 0; while true:; x = x + 1 {1/2} x; end|E(x²)|12|27.5",
                "# goals: c2(x); x = 0; while true:; x = x + 1 {1/2} x; end|c2(x)|0|2.5"
            })
    void aMomentIsDrawnBesideItsEstimate(String line, String label, int runs, double value) {
        Plot plot = plot(loop(line), label, 10);
        assertEquals(runs, plot.runs().size());
        assertEquals(value, plot.closedForm().orElseThrow().get(10), 1e-3);
        assertEquals(value, plot.mean().orElseThrow().get(10), value / 3);
    }

    @Test
    void theSuggestedValuesMeetTheAssumptions() {
        String text = loop("x = 0; while true:; g = DiscreteUniform(0, N); x = x + g {p} x - 1 {q}; end");
        assertEquals(
                Map.of("N", "5", "p", "4/5", "q", "1/5"),
                Scenario.suggestions(plotted(text, 0), Map.of(), Budget.unlimited()));
    }

    @Test
    void theBandHoldsNineInTenOfTheRuns() {
        Plot plot = plot(loop("x = 0; while true:; x = Uniform(0, 100); end"), "x", 3);
        Plot.Spread spread = plot.spread().orElseThrow();
        assertEquals(5, spread.low().get(3), 4);
        assertEquals(95, spread.high().get(3), 4);
        assertEquals(new Plot.Titles("iteration n", "x"), plot.titles());
        assertTrue(plot(example("squares"), "x + y", 3).spread().isEmpty());
    }

    @Test
    void aStartThatNoRunReadsIsZeroAndThePlotSaysSo() {
        Plot plot = plot(loop("x = 1; while true:; t = 2*x; x = t + 1; end"), "t", 2);
        assertEquals(List.of(0.0, 2.0, 6.0), plot.runs().get(0));
        assertTrue(plot.notes().contains("No run reads the start value of t, so it is taken as 0."));
    }

    @Test
    void conditionsAreTheRealOnes() {
        Plot gcd = plot(example("extended-gcd"), "a", 6, 1, Map.of("X", "21", "Y", "12"));
        assertEquals(List.of(List.of(21.0, 9.0, 9.0, 6.0, 3.0, 3.0, 3.0)), gcd.runs());
        assertEquals(List.of("The run leaves the loop at iteration 4, and keeps its values."), gcd.notes());
        assertEquals(
                1.0,
                plot(loop("x = 0; while x /= 1:; x = x + 1/3; end"), "x", 9)
                        .runs()
                        .get(0)
                        .get(9));
    }

    @Test
    void saysWhyValuesCannotBeUsed() {
        Plot plot = plot(loop("x = 0; while true:; x = k*x + 1; end"), "x", 3, 1, Map.of("k", "1"));
        assertEquals(List.of("The closed form is not drawn: it assumes k /= 1."), plot.notes());
        assertThrows(NotSimulated.class, () -> plot(example("random-walk"), "x", 3, 1, Map.of("p", "3/2")));
        Stream.of("", "x", "1/0", "1e999999").forEach(text -> assertEquals(Optional.empty(), Scenario.number(text)));
    }

    @Test
    void anAxisTurnsLogarithmicForValuesThatExplode() {
        assertFalse(Axis.explodes(plot(example("fibonacci"), "a", 10)));
        Plot plot = plot(example("squares"), "y", 20, 1, Map.of("y0", "1"));
        assertTrue(Axis.explodes(plot));
        assertEquals(
                List.of("−1e300", "−1e200", "−1e100", "0"),
                Axis.of(plot.heights(), true).ticks(4, false).stream()
                        .map(Axis::label)
                        .toList());
        assertEquals(List.of(0.0, 0.2, 0.4, 0.6), new Axis(-0.1, 0.7, false).ticks(5, false));
    }
}
