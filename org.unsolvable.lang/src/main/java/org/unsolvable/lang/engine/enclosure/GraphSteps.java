package org.unsolvable.lang.engine.enclosure;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.Definition;
import org.unsolvable.lang.ir.Node;
import org.unsolvable.lang.ir.Slice;
import org.unsolvable.lang.math.enclosure.Bracket;
import org.unsolvable.lang.math.enclosure.BracketArithmetic;
import org.unsolvable.lang.math.markov.Branching;
import org.unsolvable.lang.math.markov.Onward;
import org.unsolvable.lang.math.markov.StepModel;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.semantics.Interpreter;
import org.unsolvable.lang.semantics.RangeNumbers;

/** The steps of a program from one loop head to the next, on its graph. */
final class GraphSteps implements StepModel {
    private final ControlFlowGraph graph;
    private final Slice slice;
    private final RangeNumbers<Bracket> numbers = new RangeNumbers<>(new BracketArithmetic());

    /** By the number of a name; −1 for one that the graph lacks. */
    private final int[] symbols;

    /** By the number of a node; −1 unless it is a place. */
    private final int[] places;

    private final Interpreter<Bracket> blank;

    /** {@code read} are the names that are asked about: at the end, and with {@code throughout} at each head too. */
    GraphSteps(ControlFlowGraph graph, List<String> names, Set<String> read, boolean throughout, Budget budget) {
        this.graph = graph;
        symbols = names.stream()
                .mapToInt(name -> graph.names().find(name).orElse(-1))
                .toArray();
        List<Integer> heads = graph.heads().stream().map(graph::nodeOf).toList();
        places = IntStream.range(0, graph.nodes().size())
                .map(node -> graph.node(node) instanceof Node.Stop stop && stop.ending() == Node.Ending.EXIT
                        ? heads.size()
                        : heads.indexOf(node))
                .toArray();
        slice = Slice.of(
                graph.nodes(),
                new Slice.Criterion() {
                    @Override
                    public Stream<Integer> observed(int number, Node node) {
                        return places[number] == heads.size() || throughout && places[number] >= 0
                                ? read.stream().flatMap(name -> graph.names().find(name).stream())
                                : Stream.empty();
                    }
                },
                budget);
        blank = new Interpreter<>(graph, numbers, numbers);
        IntStream.range(0, graph.names().size()).forEach(symbol -> blank.set(symbol, Bracket.ANY));
    }

    /** For each place, the names whose values matter there. */
    List<List<Integer>> tracked() {
        return IntStream.rangeClosed(0, graph.heads().size())
                .mapToObj(place -> neededAt(node -> places[node] == place).toList())
                .toList();
    }

    /** The names whose values matter anywhere. */
    Set<Integer> relevant() {
        return neededAt(node -> true).collect(Collectors.toSet());
    }

    /** Those that matter before the first statement. */
    List<Integer> inputs() {
        return neededAt(node -> node == graph.first()).toList();
    }

    /** How many continuous draws matter. */
    long realDraws() {
        return graph.nodes().stream()
                .filter(node -> node instanceof Node.Define define
                        && define.definition() instanceof Definition.Draw draw
                        && draw.distribution().isContinuous()
                        && slice.needs(define.next(), draw.symbol()))
                .count();
    }

    private Stream<Integer> neededAt(IntPredicate nodes) {
        BitSet needed = new BitSet();
        IntStream.range(0, places.length).filter(nodes).forEach(node -> needed.or(slice.needed(node)));
        return IntStream.range(0, symbols.length)
                .filter(name -> symbols[name] >= 0 && needed.get(symbols[name]))
                .boxed();
    }

    @Override
    public Onward start(Branching branching) {
        return follow(blank, graph.first(), branching);
    }

    @Override
    public Onward step(int place, Bracket[] state, Branching branching) {
        Interpreter<Bracket> run = blank.copy(numbers);
        for (int name = 0; name < symbols.length; name++) {
            if (symbols[name] >= 0) {
                run.set(symbols[name], state[name]);
            }
        }
        run.moveTo(graph.nodeOf(graph.heads().get(place)));
        run.step();
        return follow(run, branching);
    }

    private Onward follow(Interpreter<Bracket> run, int from, Branching branching) {
        Interpreter<Bracket> copy = run.copy(numbers);
        copy.moveTo(from);
        return follow(copy, branching);
    }

    /** The run is used up. */
    private Onward follow(Interpreter<Bracket> run, Branching branching) {
        while (places[run.at()] < 0) {
            Optional<Interpreter.Fate> fate = run.step();
            if (fate.isPresent()) {
                return switch (fate.get()) {
                    case BLOCKED, REJECTED, FAILS -> Onward.DROPPED;
                    case UNDECIDED -> branch(run, branching);
                    case ENDS, PASSES -> throw new IllegalStateException("the end is a place, and no claim is entered");
                };
            }
        }
        return branching.arrive(
                places[run.at()], name -> run.value(symbols[name]).orElseThrow());
    }

    private Onward branch(Interpreter<Bracket> run, Branching branching) {
        List<Integer> next = run.node().successors();
        if (run.node() instanceof Node.Mixture mixture) {
            return branching.choose(run.evaluate(mixture.probabilities()), i -> follow(run, next.get(i), branching));
        } else if (run.node() instanceof Node.Define define && define.definition() instanceof Definition.Draw draw) {
            Function<Bracket, Onward> rest = value -> {
                run.set(draw.symbol(), value);
                return follow(run, define.next(), branching);
            };
            return slice.needs(define.next(), draw.symbol())
                    ? branching.draw(draw.distribution().name(), run.evaluate(draw.arguments()), rest)
                    : rest.apply(Bracket.ANY);
        }
        // Only a test and a star are left.
        return branching.either(() -> follow(run, next.get(0), branching), () -> follow(run, next.get(1), branching));
    }
}
