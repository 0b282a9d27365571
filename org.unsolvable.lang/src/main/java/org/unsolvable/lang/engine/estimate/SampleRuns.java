package org.unsolvable.lang.engine.estimate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hipparchus.random.RandomDataGenerator;
import org.unsolvable.lang.engine.exit.question.Probes;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.Definition;
import org.unsolvable.lang.ir.Node;
import org.unsolvable.lang.ir.distribution.CountingDistribution;
import org.unsolvable.lang.math.enclosure.Bracket;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Measurand;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.FigureLimits;
import org.unsolvable.lang.report.reason.FigureReason;
import org.unsolvable.lang.semantics.Interpreter;
import org.unsolvable.lang.semantics.SeededDraws;

/** Seeded runs of a program without stars, each to its end or to an iteration of its only outermost loop. */
public final class SampleRuns {

    /** A draw of a count takes about as long as so many other steps. */
    private static final int COUNTING_WORK = 30;

    /** So many runs are made twice, with other rounding errors. */
    private static final int REPEATED = 8;

    /** The fewest runs up to a late iteration may take so many times the work. */
    private static final int OVERTIME = 3;

    private final ControlFlowGraph graph;
    private final List<String> names;
    private final int[] symbols;
    private final OptionalInt iterations;
    private final int head;
    private final long seed;
    private final long longest;
    private final Budget budget;
    private final List<double[]> states = new ArrayList<>();
    private final Map<FigureReason.Loss, Integer> losses = new EnumMap<>(FigureReason.Loss.class);
    private final FloatNumbers numbers;
    private final FloatNumbers ofGoals;

    /** The first nodes of the options that had a chance, and of those that a run took. */
    private final BitSet possible = new BitSet();

    private final BitSet taken = new BitSet();
    private final double[] least;
    private final double[] most;
    /** From a law that always has a density, as Gamma does with a tiny shape. */
    private boolean drewZero;

    private boolean drewReal;
    private int begun;
    private int rejected;
    private long spent;

    /** Only the {@code names} have values that count; each input that they rest on must have been assigned. */
    public SampleRuns(
            ControlFlowGraph graph, List<String> names, OptionalInt iterations, long seed, long work, Budget budget) {
        this.seed = seed;
        this.graph = graph;
        this.names = names;
        this.iterations = iterations;
        this.budget = budget;
        symbols = names.stream()
                .mapToInt(name -> graph.names().find(name).orElseThrow())
                .toArray();
        head = iterations.isPresent() ? graph.nodeOf(graph.heads().get(0)) : -1;
        longest = (iterations.isPresent() ? OVERTIME : 1) * work / FigureLimits.FEWEST_RUNS;
        least = DoubleStream.generate(() -> Double.POSITIVE_INFINITY)
                .limit(symbols.length)
                .toArray();
        most = DoubleStream.of(least).map(infinite -> -infinite).toArray();
        numbers = new FloatNumbers(seed);
        ofGoals = new FloatNumbers(seed);
        Interpreter<Double> blank = blank(numbers);
        SeededDraws draws = new SeededDraws(new RandomDataGenerator(seed));
        while (states.size() < FigureLimits.RUNS
                && (spent < work || begun < FigureLimits.FEWEST_RUNS && losses.isEmpty())) {
            begun++;
            follow(blank.copy(draws), true).ifPresent(states::add);
        }
    }

    private Interpreter<Double> blank(FloatNumbers rounding) {
        Interpreter<Double> blank = new Interpreter<>(graph, rounding, new SeededDraws(new RandomDataGenerator(seed)));
        IntStream.range(0, graph.names().size()).forEach(symbol -> blank.set(symbol, Double.NaN));
        blank.moveTo(graph.first());
        return blank;
    }

    /** Its last state, if it counts. Only a run that is {@code noted} goes into the tallies. */
    private Optional<double[]> follow(Interpreter<Double> run, boolean noted) {
        int visits = 0;
        long work = 0;
        Optional<Interpreter.Fate> fate = Optional.empty();
        while (fate.isEmpty() && work < longest) {
            if (run.at() == head && visits++ == iterations.getAsInt()) {
                fate = Optional.of(Interpreter.Fate.ENDS);
            } else {
                Node node = run.node();
                if (node instanceof Node.Cut && noted) {
                    widen(run);
                }
                work += node instanceof Node.Define define
                                && define.definition() instanceof Definition.Draw draw
                                && draw.distribution() instanceof CountingDistribution
                        ? COUNTING_WORK
                        : 1;
                fate = run.step();
                if (node instanceof Node.Mixture mixture && fate.isEmpty()) {
                    noteOptions(mixture, run);
                } else if (node instanceof Node.Define define
                        && define.definition() instanceof Definition.Draw draw
                        && fate.isEmpty()) {
                    drewReal |= draw.distribution().isContinuous();
                    drewZero |= run.value(draw.symbol()).orElseThrow() == 0
                            && draw.distribution().isContinuous()
                            && draw.distribution().spread(draw.arguments()).isEmpty();
                }
            }
        }
        budget.spend(work);
        spent += work + 1;
        double[] state = IntStream.of(symbols)
                .mapToDouble(symbol -> run.value(symbol).orElseThrow())
                .toArray();
        if (noted) {
            widen(run);
            note(fate);
        }
        return fate.filter(Interpreter.Fate.ENDS::equals).map(ended -> state);
    }

    private void noteOptions(Node.Mixture mixture, Interpreter<Double> run) {
        taken.set(run.at());
        for (int i = 0; i < mixture.options().size(); i++) {
            int option = mixture.options().get(i);
            if (!taken.get(option)
                    && !possible.get(option)
                    && run.evaluate(mixture.probabilities()).get(i) > 0) {
                possible.set(option);
            }
        }
    }

    /** Whether some option of a choice had a chance, and no run took it. */
    boolean missedOption() {
        return possible.stream().anyMatch(option -> !taken.get(option));
    }

    /** Whether the sides of a goal's comparison were too close to tell apart. Tenths may well add up to 1, but a real only comes near. */
    boolean hasTied() {
        return drewReal && ofGoals.hasCancelled();
    }

    boolean hasUnderflowed() {
        return numbers.hasUnderflowed() || ofGoals.hasUnderflowed() || drewZero;
    }

    private void widen(Interpreter<Double> run) {
        for (int name = 0; name < symbols.length; name++) {
            double value = run.value(symbols[name]).orElseThrow();
            least[name] = value < least[name] ? value : least[name];
            most[name] = value > most[name] ? value : most[name];
        }
    }

    private void note(Optional<Interpreter.Fate> fate) {
        Consumer<FigureReason.Loss> lose = loss -> losses.merge(loss, 1, Integer::sum);
        if (fate.isEmpty()) {
            lose.accept(FigureReason.Loss.TOO_LONG);
            return;
        }
        switch (fate.get()) {
            case REJECTED -> rejected++;
            case FAILS -> lose.accept(FigureReason.Loss.FAULT);
            case UNDECIDED -> lose.accept(FigureReason.Loss.TOO_LARGE);
            case ENDS, BLOCKED, PASSES -> {}
        }
    }

    /** The values that the name had at the loops' heads and at the end. Empty if it had none, or an infinite one. */
    public Optional<Bracket> range(String name) {
        int number = names.indexOf(name);
        return Optional.of(number)
                .filter(known -> known >= 0 && Double.isFinite(most[known] - least[known]))
                .map(known -> Bracket.between(least[known], most[known]));
    }

    int begun() {
        return begun;
    }

    int rejected() {
        return rejected;
    }

    Map<FigureReason.Loss, Integer> losses() {
        return new EnumMap<>(losses);
    }

    /** For each run that counts; not finite where it has no value, or is too large. */
    double[] values(Measurand measurand) {
        Statement probe = new Statement.Branch(
                measurand.event(),
                List.of(Probes.value(0, measurand.value())),
                List.of(Probes.value(0, new Expression.Literal(BigDecimal.ZERO, Span.START))));
        ControlFlowGraph reading =
                new ControlFlowGraph(graph.program().withStatements(List.of(probe)), Set.of(), budget);
        Interpreter<Double> run = new Interpreter<>(reading, ofGoals, new SeededDraws(new RandomDataGenerator(seed)));
        int result = reading.names().find(Probes.output(0).name()).orElseThrow();
        List<Optional<Integer>> inputs =
                names.stream().map(reading.names()::find).toList();
        return states.stream()
                .mapToDouble(state -> {
                    budget.spend(1);
                    for (int name = 0; name < state.length; name++) {
                        double value = state[name];
                        inputs.get(name).ifPresent(symbol -> run.set(symbol, value));
                    }
                    run.moveTo(reading.first());
                    Optional<Interpreter.Fate> fate;
                    do {
                        fate = run.step();
                    } while (fate.isEmpty());
                    return fate.get() == Interpreter.Fate.ENDS
                            ? run.value(result).orElseThrow()
                            : Double.NaN;
                })
                .toArray();
    }

    /** Whether the same draws end elsewhere once the last digits are changed on the way. */
    boolean isSensitive() {
        return LongStream.range(0, REPEATED)
                .anyMatch(run -> repeated(run, 1)
                        .flatMap(one -> repeated(run, 2).filter(other -> differ(one, other)))
                        .isPresent());
    }

    private Optional<double[]> repeated(long run, long rounding) {
        return follow(
                blank(new FloatNumbers(rounding)).copy(new SeededDraws(new RandomDataGenerator(seed + run))), false);
    }

    private boolean differ(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .anyMatch(name -> Math.abs(one[name] - other[name]) > (most[name] - least[name]) / 100
                        && most[name] - least[name] > 1e-9 * Math.abs(most[name]));
    }
}
