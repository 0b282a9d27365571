package org.unsolvable.lang.semantics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.ir.Loop;
import org.unsolvable.lang.ir.Node;
import org.unsolvable.lang.ir.symbols.SymbolTable;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.SemanticsLimits;
import org.unsolvable.lang.program.budget.StopCause;
import org.unsolvable.lang.program.budget.Stopped;

/** A program as the paths between its locations. Those of each location are found when they are first asked for. */
public final class TransitionSystem {
    private final ControlFlowGraph graph;
    private final Budget budget;
    private final Map<Integer, List<Path>> paths = new HashMap<>();
    private final Map<Integer, List<Path>> rejected = new HashMap<>();
    private final SymbolTable names;

    public TransitionSystem(ControlFlowGraph graph, Budget budget) {
        this.graph = graph;
        this.budget = budget;
        names = graph.names().copy();
    }

    public ControlFlowGraph graph() {
        return graph;
    }

    /** Those to the next location, to a failure or to the end of the program. Throws {@code Stopped} if they are too many. */
    public List<Path> from(Location location) {
        return paths.computeIfAbsent(location.id(), id -> {
            List<Path> found = SymbolicExecution.of(
                            graph, new AsWritten(location), location, graph.nodeOf(location), Map.of(), budget)
                    .paths();
            rejected.put(id, found.stream().filter(Path::isRejected).toList());
            return found.stream()
                    .filter(path -> !path.isCutOff() || path.failure().isPresent())
                    .toList();
        });
    }

    /** Those on which an observation fails. They are not among {@link #from}. */
    public List<Path> rejectedFrom(Location location) {
        from(location);
        return rejected.get(location.id());
    }

    /** In the order of the text. */
    public Stream<Path> all() {
        return graph.cuts().stream().flatMap(location -> from(location).stream());
    }

    public List<Path> into(Location location) {
        return all().filter(path -> path.leadsTo(location)).toList();
    }

    /** Those that come to the head from outside its loop. */
    public List<Path> entering(Location head) {
        return into(head).stream()
                .filter(path -> !head.loop().orElseThrow().holds(path.from()))
                .toList();
    }

    public List<Path> inside(Loop loop) {
        return all().filter(path ->
                        loop.holds(path.from()) && path.to().filter(loop::holds).isPresent())
                .toList();
    }

    /** A copy of the table that holds the symbols of all paths. */
    public SymbolTable symbols() {
        graph.cuts().forEach(this::from);
        return names.copy();
    }

    private final class AsWritten implements Abstraction {
        private final Location from;

        AsWritten(Location from) {
            this.from = from;
        }

        @Override
        public boolean stopsAt(int node) {
            return graph.node(node) instanceof Node.Cut;
        }

        @Override
        public void limit(int found) {
            if (found > SemanticsLimits.PATHS) {
                throw new Stopped(StopCause.PATHS_FROM_LINE, from.span().line());
            }
        }

        @Override
        public int fresh(Role role, boolean whole) {
            return names.addTemporary();
        }

        @Override
        public boolean isWhole(int symbol) {
            return graph.isWhole(symbol);
        }

        @Override
        public Optional<Polynomial<Rational>> substitute(
                Polynomial<Rational> polynomial, Map<Integer, Polynomial<Rational>> values) {
            return Stopped.unlessTooLarge(
                            () -> polynomial.substitute(values, budget.withWork(SemanticsLimits.PATH_VALUE_WORK)))
                    .filter(small -> small.size() <= SemanticsLimits.PATH_VALUE_TERMS
                            && small.degree() <= SemanticsLimits.PATH_VALUE_DEGREE);
        }

        @Override
        public boolean followsClaims() {
            return true;
        }
    }
}
