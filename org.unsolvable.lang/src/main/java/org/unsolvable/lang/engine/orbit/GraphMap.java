package org.unsolvable.lang.engine.orbit;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.ir.Node;
import org.unsolvable.lang.ir.Obligation;
import org.unsolvable.lang.ir.symbols.SymbolTable;
import org.unsolvable.lang.math.dynamics.LoopMap;
import org.unsolvable.lang.math.enclosure.Jet;
import org.unsolvable.lang.math.enclosure.Jets;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.OrbitLimits;
import org.unsolvable.lang.semantics.Interpreter;
import org.unsolvable.lang.semantics.RangeNumbers;

/** The first loop of a graph as a map on boxes. Where a test is not decided, the interpreter goes both ways. */
final class GraphMap implements LoopMap {
    private final ControlFlowGraph flow;
    private final Location head;
    private final List<Integer> symbols;

    GraphMap(ControlFlowGraph flow) {
        this.flow = flow;
        head = flow.heads().get(0);
        symbols = flow.program().names().stream()
                .map(name -> flow.names().find(name).orElseThrow())
                .toList();
    }

    ControlFlowGraph flow() {
        return flow;
    }

    Location head() {
        return head;
    }

    /** Those of the graph, by the numbers of the names. */
    List<Integer> symbols() {
        return symbols;
    }

    @Override
    public boolean changes(int name) {
        return head.loop().orElseThrow().assigned().contains(symbols.get(name));
    }

    /** The names that the loop changes. */
    List<Integer> variables() {
        return IntStream.range(0, symbols.size()).filter(this::changes).boxed().toList();
    }

    /** Whether anything reads the value that it has at the head. */
    boolean isLive(int name) {
        return flow.isLive(flow.nodeOf(head), symbols.get(name));
    }

    @Override
    public Image start(Jets jets) {
        return new Walk(jets).image(flow.first(), Collections.nCopies(symbols.size(), Jet.ANY));
    }

    @Override
    public Image step(List<Jet> state, Jets jets) {
        return new Walk(jets).image(flow.node(flow.nodeOf(head)).successors().get(0), state);
    }

    private final class Walk {
        private final RangeNumbers<Jet> numbers;
        private final Set<Hazard> hazards = EnumSet.noneOf(Hazard.class);
        private final Set<Span> doubted = new HashSet<>();
        private final Set<Span> broken = new HashSet<>();
        private Optional<List<Jet>> next = Optional.empty();
        private int forks;

        Walk(Jets jets) {
            numbers = new RangeNumbers<>(jets);
        }

        Image image(int first, List<Jet> state) {
            Interpreter<Jet> run = new Interpreter<>(flow, numbers, numbers);
            flow.names().all(SymbolTable.Kind.ENTRY).forEach(entry -> run.set(entry, Jet.ANY));
            IntStream.range(0, state.size()).forEach(i -> run.set(symbols.get(i), state.get(i)));
            run.moveTo(first);
            follow(run, true);
            return forks > OrbitLimits.FORKS
                    ? Image.unknown(
                            state.size(),
                            flow.program().claims().stream().map(Claim::span).collect(Collectors.toSet()))
                    : new Image(next, hazards, doubted, broken);
        }

        /** {@code sure} is whether every run comes this way. */
        private void follow(Interpreter<Jet> run, boolean sure) {
            Optional<Interpreter.Fate> fate = Optional.empty();
            while (fate.isEmpty() && forks <= OrbitLimits.FORKS) {
                if (run.at() == flow.nodeOf(head)) {
                    List<Jet> state = symbols.stream()
                            .map(symbol -> run.value(symbol).orElseThrow())
                            .toList();
                    next = Optional.of(next.map(other -> IntStream.range(0, state.size())
                                    .mapToObj(i -> state.get(i).or(other.get(i)))
                                    .toList())
                            .orElse(state));
                    return;
                } else if (flow.isPast(run.at(), head)) {
                    hazards.add(Hazard.ENDS);
                    return;
                } else if (run.node() instanceof Node.Probe probe) {
                    follow(from(run, probe.side()), sure);
                }
                fate = run.step();
            }
            fate.ifPresent(found -> meet(found, run, sure));
        }

        private Interpreter<Jet> from(Interpreter<Jet> run, int node) {
            Interpreter<Jet> copy = run.copy(numbers);
            copy.moveTo(node);
            return copy;
        }

        private void meet(Interpreter.Fate fate, Interpreter<Jet> run, boolean sure) {
            switch (fate) {
                case UNDECIDED -> {
                    forks++;
                    run.node().successors().forEach(side -> follow(from(run, side), false));
                }
                case FAILS -> fail(((Node.Failure) run.node()).obligation(), sure);
                case ENDS, BLOCKED, REJECTED -> hazards.add(Hazard.ENDS);
                case PASSES -> {}
            }
        }

        private void fail(Obligation obligation, boolean sure) {
            if (obligation.stopsRun()) {
                hazards.add(Hazard.FAULTS);
            }
            obligation.claim().map(Claim::span).ifPresent(claim -> {
                doubted.add(claim);
                if (sure && obligation.kind() == Obligation.Kind.CLAIM) {
                    broken.add(claim);
                }
            });
        }
    }
}
