package org.unsolvable.lang.output.plot;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.ir.Node;
import org.unsolvable.lang.ir.symbols.SymbolTable;
import org.unsolvable.lang.output.wording.NeedWording;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.semantics.Interpreter;

/** One run of a program up to a loop, and then through it. Once it has left the loop, the state stays as it is. */
final class SimulatedRun {
    /** In all the loops that are run to their end, which keeps an endless one from hanging the plot. */
    static final int MOST_ITERATIONS = 20_000;

    /** How often an iteration is tried with other choices, where an {@code assume} blocks it. */
    private static final int TRIES = 200;

    private final ControlFlowGraph graph;
    private final Location head;
    private final Interpreter<Ball> interpreter;
    private final Budget budget;

    /** The symbols of the report that the program does not have. */
    private final Map<String, Ball> symbols;

    private int completed;
    private boolean ended;
    private boolean broke;
    private Optional<Leg> failure = Optional.empty();

    /** How a part of a run ended. */
    enum Ending {
        /** Where it was to go. */
        ARRIVED,
        /** At the end of the program. */
        OVER,
        BLOCKED,
        /** An observation fails. Other draws would give the run a second chance, so it is never tried again. */
        REJECTED,
        FAULT,
        TOO_LONG,
        /** The values are too uncertain to tell what comes next. */
        LOST
    }

    /**
     * A part of a run.
     *
     * @param why it is of no use, unless it has arrived
     * @param counted false if it has passed over a loop, so that {@code iterations} is too low
     */
    record Leg(Ending ending, String why, int iterations, boolean counted) {}

    private SimulatedRun(
            ControlFlowGraph graph,
            Location head,
            Interpreter<Ball> interpreter,
            Map<String, Ball> symbols,
            Budget budget) {
        this.graph = graph;
        this.head = head;
        this.interpreter = interpreter;
        this.symbols = new HashMap<>(symbols);
        this.budget = budget;
    }

    /** One without values, to be {@linkplain #startedWith started}. */
    static SimulatedRun of(Program program, Statement.While loop, BallArithmetic arithmetic, Budget budget) {
        ControlFlowGraph graph = new ControlFlowGraph(program.bare(), Set.of(), budget);
        Location head = graph.heads().stream()
                .filter(one -> one.loop().orElseThrow().statement().identity() == loop.identity())
                .findFirst()
                .orElseThrow();
        return new SimulatedRun(
                graph,
                head,
                new Interpreter<>(graph, new BallNumbers(arithmetic), new RandomScheduler(0)),
                Map.of(),
                budget);
    }

    ControlFlowGraph graph() {
        return graph;
    }

    /** At the start of the program. {@code start} has a value for every parameter, and for the variables that begin with one. */
    SimulatedRun startedWith(Map<String, Ball> start) {
        SimulatedRun run = new SimulatedRun(graph, head, interpreter.copy(new RandomScheduler(0)), start, budget);
        SymbolTable names = graph.names();
        for (int symbol = 0; symbol < names.size(); symbol++) {
            String name = names.name(names.variableOf(symbol));
            if (names.kind(symbol) == SymbolTable.Kind.PARAMETER && !start.containsKey(name)) {
                throw new NotSimulated(name + " has no numeric value");
            }
            run.interpreter.set(symbol, start.getOrDefault(name, Ball.LOST));
        }
        run.interpreter.moveTo(graph.nodeOf(graph.start()));
        return run;
    }

    /** One that goes on from here with choices of its own, and leaves this run as it is. */
    SimulatedRun copy(long seed) {
        return new SimulatedRun(graph, head, interpreter.copy(new RandomScheduler(seed)), symbols, budget);
    }

    /** To the next entry of the loop. */
    Leg enter() {
        int entrance = graph.entranceOf(head);
        Leg leg = follow(node -> node == entrance, MOST_ITERATIONS, false);
        if (leg.ending() == Ending.ARRIVED) {
            interpreter.step();
        }
        return leg;
    }

    /** From its head to its exit. */
    Leg leave(int mostIterations) {
        return follow(node -> graph.isPast(node, head), mostIterations, false);
    }

    void iterate() {
        if (ended || failure.isPresent()) {
            return;
        }
        interpreter.mark();
        Leg leg;
        int tries = 0;
        do {
            interpreter.rollBack();
            interpreter.step();
            leg = follow(node -> node == graph.nodeOf(head) || graph.isPast(node, head), MOST_ITERATIONS, true);
        } while (leg.ending() == Ending.BLOCKED && ++tries < TRIES);
        if (leg.ending() != Ending.ARRIVED) {
            failure = Optional.of(leg);
            head.loop().orElseThrow().assigned().forEach(variable -> interpreter.set(variable, Ball.LOST));
        } else {
            ended = graph.isPast(interpreter.at(), head);
            // Where the guard fails, no iteration has begun.
            broke = ended && leg.iterations() > 0;
            if (!ended || broke) {
                completed++;
            }
        }
    }

    /** {@code once} is for a single iteration of the loop. */
    private Leg follow(IntPredicate goal, int mostIterations, boolean once) {
        int iterations = 0;
        boolean counted = true;
        Span loop = head.span();
        while (!goal.test(interpreter.at())) {
            budget.spend(1);
            Node node = interpreter.node();
            if (node instanceof Node.Cut cut && cut.point().kind() == Location.Kind.HEAD) {
                loop = cut.point().span();
            } else if (graph.beginsIteration(interpreter.at()) && ++iterations > mostIterations) {
                return new Leg(
                        Ending.TOO_LONG,
                        "the loop in line " + loop.line() + " does not end soon enough",
                        iterations,
                        counted);
            } else if (once
                    && node instanceof Node.Fork fork
                    && head.loop().orElseThrow().statement().guard().equals(new Condition.Free(fork.span()))) {
                // `while *` may stop at any time; the run that goes on is the one that has something to show.
                interpreter.moveTo(fork.yes());
                continue;
            }
            Optional<Interpreter.Fate> fate = interpreter.step();
            if (fate.equals(Optional.of(Interpreter.Fate.UNDECIDED))) {
                ControlFlowGraph.Region region = graph.regionOf(interpreter.at());
                counted &= region.nodes().stream().noneMatch(graph::beginsIteration);
                if (passOver(region, goal, once)) {
                    continue;
                }
            }
            if (fate.isPresent()) {
                return stopped(node, iterations, counted);
            }
        }
        return new Leg(Ending.ARRIVED, "", iterations, counted);
    }

    /** Loses all that either side may assign. Gives false if it is then not known where the run goes on. */
    private boolean passOver(ControlFlowGraph.Region region, IntPredicate goal, boolean once) {
        region.nodes().stream()
                .flatMap(node -> graph.node(node).assigned())
                .forEach(symbol -> interpreter.set(symbol, Ball.LOST));
        boolean mayLeave = once && region.nodes().contains(graph.nodeOf(head));
        interpreter.moveTo(mayLeave ? graph.nodeOf(head) : region.join());
        return mayLeave
                || region.nodes().stream()
                        .noneMatch(node ->
                                node == region.join() || goal.test(node) || graph.node(node) instanceof Node.Stop);
    }

    private static Leg stopped(Node node, int iterations, boolean counted) {
        if (node instanceof Node.Failure failure) {
            return new Leg(
                    Ending.FAULT,
                    "line " + failure.obligation().subject().line() + " "
                            + NeedWording.breach(failure.obligation()
                                    .operation()
                                    .orElseThrow()
                                    .need()),
                    iterations,
                    counted);
        } else if (node instanceof Node.Stop stop) {
            String fails = " in line " + stop.span().line() + " is false";
            return switch (stop.ending()) {
                case BLOCKED -> new Leg(Ending.BLOCKED, "the assumption" + fails, iterations, counted);
                case REJECTED -> new Leg(Ending.REJECTED, "the observation" + fails, iterations, counted);
                case EXIT, PASSED -> new Leg(Ending.OVER, "the program ends first", iterations, counted);
            };
        }
        // Only a test or a choice is ever undecided.
        Span place = node instanceof Node.Test test ? test.span() : ((Node.Mixture) node).span();
        return new Leg(
                Ending.LOST, "the values in line " + place.line() + " are too large to follow", iterations, counted);
    }

    boolean faulted() {
        return failure.filter(leg -> leg.ending() == Ending.FAULT).isPresent();
    }

    boolean rejected() {
        return failure.filter(leg -> leg.ending() == Ending.REJECTED).isPresent();
    }

    boolean ended() {
        return ended;
    }

    /** Whether it has left the loop by a {@code break}, so that its values are no state at the head. */
    boolean broke() {
        return broke;
    }

    /** How many iterations {@link #iterate} has completed. One that ends in {@code break} counts. */
    int iterations() {
        return completed;
    }

    /** Why it could not go on. */
    Optional<String> failure() {
        return failure.map(Leg::why);
    }

    /** Gives the present value of a variable a second name. */
    void keep(String symbol, String variable) {
        symbols.put(symbol, value(variable));
    }

    Ball value(String name) {
        return graph.names()
                .find(name)
                .flatMap(interpreter::value)
                .or(() -> Optional.ofNullable(symbols.get(name)))
                .orElseThrow(() -> new NotSimulated(name + " has no numeric value"));
    }
}
