package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.analysis.Loops;
import org.unsolvable.lang.engine.enclosure.CellBounds;
import org.unsolvable.lang.engine.enclosure.CellQuestion;
import org.unsolvable.lang.engine.enclosure.Outside;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.math.enclosure.Bracket;
import org.unsolvable.lang.program.Measurand;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Bounds;
import org.unsolvable.lang.report.GoalFigure;
import org.unsolvable.lang.report.Horizon;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.formula.Formula;

/** Holds the numbers of goals without a closed form to an enumeration of the runs. */
@AddLifecycleHook(Mode.class)
@StatisticsReport(onFailureOnly = true)
class RandomFiguresTest {
    private static final List<String> GOALS = List.of("E(x)", "Var(x)", "P(x <= 1)");
    private static final int PROGRAMS = Mode.isLong() ? 2000 : 150;

    /** The enumeration is in doubles. */
    private static final double ROUNDING = 1e-11;

    /** By then the chains below have settled, apart from their periods. */
    private static final int LATE = 3000;

    private static final int PERIODS = 60;
    private static final double UNSETTLED = 1e-6;

    /** The next x, from x and a draw. */
    private record Update(String text, IntBinaryOperator value) {}

    private static Update update(Dice dice) {
        int a = dice.between(2, 7);
        return dice.among(List.of(
                new Update("max(0, x + d - 2)", (x, d) -> Math.max(0, x + d - 2)),
                new Update("min(" + a + ", max(0, x + d - 1))", (x, d) -> Math.min(a, Math.max(0, x + d - 1))),
                new Update("(x*x + d) mod " + (a + 4), (x, d) -> (x * x + d) % (a + 4)),
                new Update("(x + 2*d + 1) mod " + 2 * a, (x, d) -> (x + 2 * d + 1) % (2 * a)),
                new Update("x div 2 + " + a + "*d", (x, d) -> x / 2 + a * d),
                new Update("abs(x - " + a + "*d) mod 9", (x, d) -> Math.abs(x - a * d) % 9),
                new Update("min(x*d, " + 3 * a + ")", (x, d) -> Math.min(x * d, 3 * a))));
    }

    private static double value(String goal, Map<Integer, Double> law) {
        ToDoubleFunction<IntToDoubleFunction> mean = f -> law.entrySet().stream()
                .mapToDouble(state -> f.applyAsDouble(state.getKey()) * state.getValue())
                .sum();
        return switch (GOALS.indexOf(goal)) {
            case 0 -> mean.applyAsDouble(x -> x);
            case 1 -> mean.applyAsDouble(x -> x * x) - Math.pow(mean.applyAsDouble(x -> x), 2);
            default -> mean.applyAsDouble(x -> x <= 1 ? 1 : 0);
        };
    }

    @Property
    void aChainOfWholeNumbersKeepsWithinItsBounds(@ForAll Random random) {
        Dice dice = new Dice(random);
        Update update = update(dice);
        double p = dice.between(2, 5) / 10.0;
        double[] masses = {Math.pow(1 - p, 3), 3 * p * (1 - p) * (1 - p), 3 * p * p * (1 - p), p * p * p};
        int start = dice.between(0, 5);
        int at = dice.pick(0, 1, 7, 30, 400);
        String source = "x = %d\nwhile true:\nd = Binomial(3, %s)\nx = %s\nend\n".formatted(start, p, update.text());
        List<Map<Integer, Double>> laws = new ArrayList<>(List.of(Map.of(start, 1.0)));
        for (int n = 0; n < LATE + PERIODS; n++) {
            Map<Integer, Double> next = new HashMap<>();
            laws.get(n)
                    .forEach((x, mass) -> IntStream.rangeClosed(0, mass < 1e-40 ? -1 : 3)
                            .forEach(d -> next.merge(update.value().applyAsInt(x, d), mass * masses[d], Double::sum)));
            laws.add(next);
        }
        String goal = dice.among(GOALS);
        List<GoalFigure> figures = figures(source, goal, at);
        for (GoalFigure figure : figures) {
            boolean late = figure.horizon().equals(Horizon.LONG_RUN);
            List<Double> values = (late ? laws.subList(LATE, LATE + PERIODS) : laws.subList(at, at + 1))
                    .stream().map(law -> value(goal, law)).toList();
            double truth = values.stream().mapToDouble(one -> one).average().orElseThrow();
            figure.proved().ifPresent(proved -> {
                assertWithin(proved.bounds(), truth, late ? UNSETTLED : ROUNDING, source + goal);
                if (proved.converges()) {
                    values.forEach(one -> assertWithin(proved.bounds(), one, UNSETTLED, source + goal));
                }
            });
            IntStream.range(0, figure.band().size())
                    .forEach(n -> figure.band()
                            .get(n)
                            .ifPresent(band ->
                                    assertWithin(band.bounds(), value(goal, laws.get(n)), ROUNDING, source + goal)));
        }
        Statistics.label("proved at both horizons")
                .collect(figures.stream()
                                .filter(figure -> figure.proved().isPresent())
                                .count()
                        == 2)
                .coverage(counts -> counts.check(true).percentage(share -> share >= 50));
    }

    private static List<GoalFigure> figures(String source, String goal, int at) {
        LoopReport report = Oracle.analyze(
                source,
                Options.DEFAULT
                        .withDegree(1)
                        .withGoals(List.of(Oracle.goal(goal)))
                        .withAt(at)
                        .withFigures(Options.Figures.WITH_BANDS));
        assertEquals(Optional.empty(), report.stopped(), source);
        return report.dynamics().figures();
    }

    /** The next x, from x and a uniform number between 0 and 1. */
    private record Motion(String text, DoubleBinaryOperator value) {}

    /** Two iterations are a double integral, which the midpoint rule gives to five digits. */
    @Property
    void aChainOfRealsKeepsWithinItsBounds(@ForAll Random random) {
        Dice dice = new Dice(random);
        double a = dice.between(5, 30) / 10.0;
        Motion motion = dice.among(List.of(
                new Motion("sin(" + a + "*x + u)", (x, u) -> Math.sin(a * x + u)),
                new Motion("max(0, x + " + a + "*u - 1)", (x, u) -> Math.max(0, x + a * u - 1)),
                new Motion(a + "*u/(1 + x*x)", (x, u) -> a * u / (1 + x * x)),
                new Motion("sqrt(x + " + a + "*u)", (x, u) -> Math.sqrt(x + a * u)),
                new Motion("abs(x - u)*exp(-x*u)", (x, u) -> Math.abs(x - u) * Math.exp(-x * u))));
        double start = dice.between(1, 9) / 10.0;
        String source = "x = %s\nwhile true:\nu = Uniform(0, 1)\nx = %s\nend\n".formatted(start, motion.text());
        int points = 1000;
        double truth = IntStream.range(0, points * points)
                .mapToDouble(i -> motion.value()
                        .applyAsDouble(
                                motion.value().applyAsDouble(start, (i / points + 0.5) / points),
                                (i % points + 0.5) / points))
                .average()
                .orElseThrow();
        Program program = Loops.program(source);
        Bracket bounds = last(cells(program, Horizon.at(2)).of(Measurand.of(Oracle.expression("x")), false));
        assertTrue(bounds.low() - 1e-5 <= truth && truth <= bounds.high() + 1e-5, () -> source + bounds + truth);
        assertTrue(bounds.width() < 0.2, () -> source + bounds);
    }

    /** Nothing is known of the runs that it loses. */
    private static CellBounds cells(Program program, Horizon horizon) {
        Budget budget = Budget.unlimited();
        return CellBounds.of(
                        new CellQuestion(program.bare(), horizon, Set.of("x"), budget),
                        name -> Optional.empty(),
                        Outside.UNKNOWN,
                        8,
                        budget)
                .orElseThrow();
    }

    private static Bracket last(List<Bracket> course) {
        return course.get(course.size() - 1);
    }

    /** The analysis would solve these exactly, so the chains are asked directly: with faults, jumps, and loops in loops. */
    @Test
    void theEndOfAWholeProgramKeepsWithinItsBounds() {
        int close = 0;
        for (int seed = -PROGRAMS / 2; seed < PROGRAMS / 2; seed++) {
            EnumeratedProgram written = new EnumeratedProgram(seed);
            String source = written.source(Spelling.PLAIN);
            Optional<Program> program = Loops.LANGUAGE
                    .parse(source)
                    .value()
                    .filter(read -> written.grid().equals(List.of(Map.<String, BigFraction>of()))
                            && new ControlFlowGraph(read, Set.of(), Budget.unlimited())
                                    .mistakes()
                                    .isEmpty());
            Optional<Fates> fates = program.flatMap(any -> written.fates(Map.of()))
                    .filter(found -> found.ended.probability().doubleValue() > 1e9 * found.cut.doubleValue());
            if (fates.isPresent()) {
                double truth = fates.get().ended.mean(state -> state.get("x")).doubleValue();
                Bracket bounds =
                        last(cells(program.get(), Horizon.END).of(Measurand.of(Oracle.expression("x")), false));
                assertTrue(
                        bounds.low() - 1e-7 <= truth && truth <= bounds.high() + 1e-7, () -> source + bounds + truth);
                close += bounds.width() < 1e-6 ? 1 : 0;
            }
        }
        assertTrue(close >= PROGRAMS / 15, close + " close bounds");
    }

    private static void assertWithin(Bounds bounds, double truth, double slack, String source) {
        ToDoubleFunction<Formula> number = end ->
                FormulaValues.of(end, name -> Terms.ONE).number().centre().doubleValue();
        double play = slack * (1 + Math.abs(truth));
        assertTrue(
                bounds.lower().stream().allMatch(low -> number.applyAsDouble(low) <= truth + play)
                        && bounds.upper().stream().allMatch(high -> number.applyAsDouble(high) >= truth - play),
                () -> source + " is " + truth + ", outside " + bounds);
    }
}
