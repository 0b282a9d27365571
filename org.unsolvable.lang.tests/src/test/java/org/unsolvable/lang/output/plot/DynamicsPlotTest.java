package org.unsolvable.lang.output.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.unsolvable.lang.output.plot.CoverProjectionTest.box;
import static org.unsolvable.lang.output.text.SampleReports.assertHolds;
import static org.unsolvable.lang.output.text.SampleReports.loop;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.program.StandardFunction;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Conserved;
import org.unsolvable.lang.report.Course;
import org.unsolvable.lang.report.Cover;
import org.unsolvable.lang.report.Dynamics;
import org.unsolvable.lang.report.Equilibrium;
import org.unsolvable.lang.report.Equilibrium.Stability;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.RealNumber;
import org.unsolvable.lang.report.Tendency;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;

/** Orbits, ranges, limits and conserved functions. Most tests give the dynamics, so as not to depend on their engine. */
class DynamicsPlotTest {
    private static final String HENON = "x, y = 0, 0; while true:; x, y = 1 - 1.4*x**2 + y, 0.3*x; end";
    private static final String HERON = "x = 2; while true:; x = (x + 2/x)/2; end";
    private static final Formula X = new Formula.Name("x");
    private static final Formula Y = new Formula.Name("y");

    private static PlottedLoop plotted(String line, Dynamics dynamics) {
        PlottedLoop loop = SimulationTest.plotted(loop(line), 0);
        LoopReport report = loop.report();
        return new PlottedLoop(loop.program(), loop.whole(), report.with(report.witnesses(), dynamics));
    }

    private static Dynamics dynamics(List<Equilibrium> equilibria, Optional<Cover> cover, Course... courses) {
        return new Dynamics(
                List.of(), Optional.empty(), equilibria, Map.of(), List.of(courses), cover, false, Optional.empty());
    }

    private static RealNumber between(String low, String high) {
        return RealNumber.between(new BigDecimal(low), new BigDecimal(high));
    }

    private static Course ranging(Formula subject, String low, String high, Optional<Tendency> tendency) {
        return new Course(subject, tendency, "", Optional.of(between(low, high)), Optional.empty());
    }

    private static Equilibrium fixed(String x, Stability stability) {
        return new Equilibrium(
                List.of(new Equilibrium.Coordinate("x", Optional.empty(), Optional.of(between(x, x)))),
                List.of(),
                stability,
                List.of());
    }

    private static Plot plot(PlottedLoop loop, String label, int iterations) {
        return SimulationTest.plot(loop, label, iterations, 1, Map.of());
    }

    private static List<String> labels(PlottedLoop loop) {
        return PlotSubject.all(loop.report()).stream().map(PlotSubject::label).toList();
    }

    private static List<String> legend(Plot plot) {
        return PlotLayout.of(plot, false, 600, 400, new PlotLayout.Lettering(15, text -> 8 * text.length()))
                .legend()
                .stream()
                .map(key -> key.label().text())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "while true:; t = x*x; x = 1 - t; i = i + 1; end|orbit of x",
                "while true:; x, y, z = y*z, x*z + 1, x*y; end|orbit of x, y/orbit of x, z/orbit of y, z",
                "while true:; w, x, y, z = x*y + 1, y*z, z*w, w*x + 2; end|''",
                "while true:; x, y = y, x + y; end|''",
                "while true:; x = x**2 + 1 {1/2} x; end|''"
            })
    void orbitsAreTheLastSubjects(String line, String orbits) {
        List<String> last = labels(plotted(line, Dynamics.NONE)).stream()
                .dropWhile(label -> !label.startsWith("orbit"))
                .toList();
        assertEquals(orbits, String.join("/", last));
    }

    @Test
    void aChaoticOrbitIsRightToItsLastPoint() {
        PlottedLoop loop = plotted("while true:; x = 3.9*x*(1 - x); end", Dynamics.NONE);
        List<PlaneOrbit.Place> states = SimulationTest.plot(loop, "orbit of x", 1000, 1, Map.of("x0", "1/3"))
                .orbit()
                .orElseThrow()
                .states();
        assertEquals(1000, states.size());
        MathContext digits = new MathContext(1500);
        BigDecimal x = BigDecimal.ONE.divide(BigDecimal.valueOf(3), digits);
        for (PlaneOrbit.Place state : states) {
            assertEquals(x.doubleValue(), state.across(), 1e-9);
            x = new BigDecimal("3.9").multiply(x).multiply(BigDecimal.ONE.subtract(x), digits);
            assertEquals(x.doubleValue(), state.up(), 1e-9);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x = 2; while true:; x = x**2 + 1; end|From iteration 10, the run is too large to follow.|9",
                "x = 2; while x < 100:; x = x**2 + 1; end|The run leaves the loop at iteration 3.|3",
                "x = 2; while true:; x = x**2 + 1; if x > 100:; break; end; end|The run leaves the loop at iteration 3.|2",
                "x = 1/2; while true:; x = (1 - x)/(2*x**2); end|From iteration 3, the run cannot go on: line 3|2"
            })
    void anOrbitSaysWhereItEnds(String line, String note, int points) {
        Plot plot = plot(plotted(line, Dynamics.NONE), "orbit of x", 1000);
        assertHolds(note, String.join(" ", plot.notes()));
        assertEquals(points, plot.orbit().orElseThrow().states().size());
    }

    @Test
    void anOrbitEndsBeforeRoundingDecidesIt() {
        // The orbit is 1/7, 6/7, 1/7 and so on, and each iteration costs nine digits.
        Plot plot = plot(
                plotted("x = 1/7; while true:; x = 10**9*x - floor(10**9*x); end", Dynamics.NONE), "orbit of x", 1000);
        List<PlaneOrbit.Place> states = plot.orbit().orElseThrow().states();
        assertTrue(states.size() > 300 && states.size() < 1000);
        states.forEach(state -> assertEquals(5 / 7.0, Math.abs(state.up() - state.across()), 1e-8));
        assertHolds("From iteration " + (states.size() + 1) + ", the run is", String.join(" ", plot.notes()));
    }

    @Test
    void aRunThatFaultsAtOnceHasNoOrbit() {
        PlottedLoop loop = plotted("while true:; x = 1/x + x**2; end", Dynamics.NONE);
        assertThrows(NotSimulated.class, () -> SimulationTest.plot(loop, "orbit of x", 5, 1, Map.of("x0", "0")));
    }

    @Test
    void theRegionIsTheCoverOrElseTheBoxOfTheRanges() {
        Course x = ranging(X, "-1.2999999", "1.2999999", Optional.empty());
        Course y = ranging(Y, "-0.4", "0.4", Optional.empty());
        Cover cover =
                new Cover(List.of("y", "x"), 7, List.of(BigDecimal.ONE, BigDecimal.TEN), List.of(List.of(-1L, 0L)));
        PlottedLoop covered = plotted(HENON, dynamics(List.of(), Optional.of(cover), x, y));
        Plot plot = plot(covered, "orbit of x, y", 20);
        assertEquals(List.of(box(0, -1, 10, 0)), plot.orbit().orElseThrow().region());
        assertEquals(List.of("run", "proved region, from iteration 7"), legend(plot));
        assertEquals(
                "Proved: from iteration 7 on, the orbit lies in the shaded region.",
                plot.notes().get(0));
        assertEquals(
                "orbit of x, y",
                PlotSubject.opening(covered.report()).orElseThrow().label());

        PlottedLoop boxed = plotted(HENON, dynamics(List.of(), Optional.empty(), x, y));
        plot = plot(boxed, "orbit of x, y", 20);
        assertEquals(
                List.of(box(-1.2999999, -0.4, 1.2999999, 0.4)),
                plot.orbit().orElseThrow().region());
        assertEquals(
                "Proved: −1.2999999 ≤ x ≤ 1.2999999 and −0.4 ≤ y ≤ 0.4 in every iteration.",
                plot.notes().get(0));
        assertEquals(
                labels(boxed).get(0),
                PlotSubject.opening(boxed.report()).orElseThrow().label());

        plot = plot(plotted(HENON, dynamics(List.of(), Optional.empty(), x)), "orbit of x, y", 20);
        assertEquals(List.of("run"), legend(plot));
        assertTrue(plot.notes().contains("No region is proved to hold the orbit."));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                HENON + "|orbit of x, y|false",
                "x = 0.2; while true:; x = 3.9*x*(1 - x); end|orbit of x|false",
                "x = 0.2; while true:; x = 3.2*x*(1 - x); end|orbit of x|true"
            })
    void theRunStaysInTheRegionThatTheAnalysisProves(String line, String label, boolean tight) {
        Plot plot = plot(SimulationTest.plotted(loop(line), 0), label, 1000);
        PlaneOrbit orbit = plot.orbit().orElseThrow();
        assertTrue(orbit.from() < 1000 && orbit.states().size() >= 1000);
        orbit.states().stream()
                .skip(orbit.from())
                .forEach(state -> assertTrue(CoverProjectionTest.holds(orbit.region(), state), state::toString));
        assertEquals(tight, plot.notes().contains("The region is so tight that the dots may hide it."));
    }

    @Test
    void fixedPointsAreMarkedByTheirStabilityUnlessFarOff() {
        List<Equilibrium> points = List.of(
                fixed("1.42", Stability.STABLE), fixed("1.5", Stability.UNSTABLE), fixed("-90", Stability.UNDECIDED));
        Plot plot = plot(plotted(HERON, dynamics(points, Optional.empty())), "orbit of x", 20);
        assertEquals(List.of("run", "stable fixed point", "unstable fixed point"), legend(plot));
        assertTrue(plot.notes().contains("One fixed point lies outside the picture."));
    }

    @ParameterizedTest
    @CsvSource({"1/4, STABLE, 0.5", "1/9, CONDITIONAL, 0.333333", "-1/4, , "})
    void aFixedPointFollowsTheParameters(String a, Stability stability, Double place) {
        Formula parameter = new Formula.Name("a");
        Equilibrium point = new Equilibrium(
                List.of(new Equilibrium.Coordinate(
                        "x", Optional.of(new Formula.SquareRoot(parameter)), Optional.empty())),
                List.of(),
                Stability.CONDITIONAL,
                List.of(Equation.of(parameter, Formulas.decimal(new BigDecimal("0.25")))));
        PlottedLoop loop =
                plotted("x = 2; while true:; x = (x + a/x)/2; end", dynamics(List.of(point), Optional.empty()));
        List<PlaneOrbit.FixedPoint> points = SimulationTest.plot(loop, "orbit of x", 9, 1, Map.of("a", a))
                .orbit()
                .orElseThrow()
                .fixedPoints();
        assertEquals(
                Stream.ofNullable(stability).toList(),
                points.stream().map(PlaneOrbit.FixedPoint::stability).toList());
        points.forEach(found -> assertEquals(place, found.place().up(), 1e-6));
    }

    @Test
    void aCourseHasItsRangeAndItsLimit() {
        Tendency limit = new Tendency.Converges(between("1.41421356", "1.41421357"));
        PlottedLoop loop =
                plotted(HERON, dynamics(List.of(), Optional.empty(), ranging(X, "1.4142199", "3", Optional.of(limit))));
        Plot plot = plot(loop, "x", 5);
        assertEquals(List.of("run", "proved range", "proved limit"), legend(plot));
        assertEquals(
                List.of("Proved: 1.4142199 ≤ x ≤ 3 in every iteration.", "Proved: x → about 1.4142136."), plot.notes());
        assertEquals(3, plot.heights().max().orElseThrow());
        String svg = new Figure(loop.report(), PlotSubject.all(loop.report()).get(0), Map.of(), 1, plot).svg(false);
        assertHolds("class=\"region\"", svg);
        assertHolds("class=\"limit\"", svg);
    }

    @Test
    void aCycleHasALineForEachValueAndDivergenceHasNone() {
        Tendency cycle = new Tendency.Cycles(List.of(between("0.5", "0.5"), between("0.75", "1")));
        Plot plot = plot(
                plotted(HERON, dynamics(List.of(), Optional.empty(), ranging(X, "0", "2", Optional.of(cycle)))),
                "x",
                5);
        assertEquals(List.of(0.5, 0.875), plot.limits());
        assertHolds(
                "a cycle of 2: 0.5, a number between 0.75 and 1.", plot.notes().get(1));

        Course away = new Course(X, Optional.of(new Tendency.Diverges(-1)), "", Optional.empty(), Optional.empty());
        Dynamics mayEnd = new Dynamics(
                List.of(),
                Optional.empty(),
                List.of(),
                Map.of(),
                List.of(away),
                Optional.empty(),
                true,
                Optional.empty());
        plot = plot(plotted(HERON, mayEnd), "x", 5);
        assertEquals(List.of("run"), legend(plot));
        assertEquals(List.of("Proved: x → −∞ if the loop goes on."), plot.notes());
    }

    @Test
    void aConservedFunctionIsDrawnWithItsStartValue() {
        Formula start = new Formula.Quotient(new Formula.StartValue("x0", "x"), new Formula.StartValue("y0", "y"));
        List<Conserved> conserved = List.of(
                new Conserved(new Formula.Quotient(X, Y), Optional.of(start), Optional.of(Y), List.of("x", "y"), false),
                new Conserved(new Formula.Quotient(Y, X), Optional.of(start), Optional.of(X), List.of("x", "y"), true));
        PlottedLoop loop = plotted(
                "while true:; x, y = x*(x + y), y*(x + y); end",
                new Dynamics(
                        conserved,
                        Optional.empty(),
                        List.of(),
                        Map.of(),
                        List.of(),
                        Optional.empty(),
                        false,
                        Optional.empty()));
        List<String> labels = labels(loop);
        assertEquals("x/y (conserved)", labels.get(labels.size() - 1));
        assertFalse(labels.contains("y/x (conserved)"));
        Plot plot = plot(loop, "x/y (conserved)", 5);
        assertEquals(Collections.nCopies(6, 1.5), plot.runs().get(0));
        assertEquals(plot.runs().get(0), plot.closedForm().orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({
        "MAX, -2, 3",
        "MIN, -2, -2",
        "GCD, 12, 3",
        "ABS, -2.5, 2.5",
        "FLOOR, -2.5, -3",
        "CEIL, -2.5, -2",
        "SQRT, 6.25, 2.5",
        "SQRT, 0, 0",
        "SQRT, -1, NaN",
        "LOG, 2, 0.693147180560",
        "LOG, 0, NaN"
    })
    void aSubjectMayCallAStandardFunction(StandardFunction function, String x, double value) {
        Formula call = Formulas.applied(function, List.of(X, Formula.of(3)));
        Plot plot = Simulation.plot(
                plotted("while true:; x = x + 1; end", Dynamics.NONE),
                new PlotSubject("", call, Optional.empty(), 0, Optional.empty()),
                Scenario.of(1, 1, Map.of("x0", x)),
                Budget.unlimited());
        assertEquals(value, plot.runs().get(0).get(0), 1e-9);
    }
}
