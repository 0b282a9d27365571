package org.unsolvable.lang.engine.enclosure;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Horizon;

/** A numeric program, cut down to what some names rest on at one horizon. */
public final class CellQuestion {
    private final Program program;
    private final Horizon horizon;
    private final List<String> names;
    private final ControlFlowGraph graph;
    private final GraphSteps steps;
    private final List<String> open;

    /** Unless the horizon is the end, the program's last statement is its only outermost loop. */
    public CellQuestion(Program program, Horizon horizon, Set<String> read, Budget budget) {
        this(program, horizon, read, !horizon.equals(Horizon.END), budget);
    }

    /** With {@code throughout}, the names are read at each head too. */
    CellQuestion(Program program, Horizon horizon, Set<String> read, boolean throughout, Budget budget) {
        this.program = program;
        this.horizon = horizon;
        names = Stream.concat(program.names().stream(), read.stream())
                .distinct()
                .toList();
        graph = new ControlFlowGraph(program, Set.of(), budget);
        steps = new GraphSteps(graph, names, read, throughout, budget);
        open = Stream.concat(
                        steps.inputs().stream().map(names::get),
                        read.stream().filter(name -> !program.names().contains(name)))
                .toList();
    }

    public Program program() {
        return program;
    }

    public Horizon horizon() {
        return horizon;
    }

    public ControlFlowGraph graph() {
        return graph;
    }

    /** The parameters and open starts that it rests on. */
    public List<String> openInputs() {
        return open;
    }

    /** The names whose values matter at a loop's head or at the end. */
    public List<String> state() {
        return steps.tracked().stream()
                .flatMap(List::stream)
                .distinct()
                .sorted()
                .map(names::get)
                .toList();
    }

    /** Equal for two questions that need the same chain. */
    public List<String> restsOn() {
        return Stream.concat(state().stream(), open.stream()).toList();
    }

    public boolean hasFreeChoice() {
        return graph.nodes().stream().anyMatch(node -> node.isChoice() && !node.isRandom());
    }

    List<String> names() {
        return names;
    }

    GraphSteps steps() {
        return steps;
    }

    /** Those of the state that a loop assigns. */
    List<String> changing() {
        return state().stream()
                .filter(name -> program.loops().stream()
                        .flatMap(loop -> Statement.targets(loop.body()))
                        .anyMatch(target -> target.name().equals(name)))
                .toList();
    }

    /** Only a guide for the grid. */
    boolean looksWhole(String name) {
        return graph.isWhole(graph.names().find(name).orElseThrow());
    }
}
