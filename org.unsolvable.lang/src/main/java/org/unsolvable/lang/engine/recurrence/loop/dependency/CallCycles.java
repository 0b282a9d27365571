package org.unsolvable.lang.engine.recurrence.loop.dependency;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unsolvable.lang.engine.recurrence.loop.CompiledLoop;
import org.unsolvable.lang.engine.recurrence.loop.Inputs;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;

/**
 * Finds the variables that depend on themselves through a call such as sin. The paper does not call them defective,
 * since its graph has polynomials only, and the recurrences take the call as any value.
 */
public final class CallCycles {

    private final Map<Integer, HeadReads.Reads> atEnd;
    private final DependencyGraph graph;

    CallCycles(CompiledLoop loop) {

        atEnd = loop.callPlaces().keySet().stream().anyMatch(loop::isFree)
                ? HeadReads.of(
                        loop, input -> loop.isFree(input) && loop.inputs().get(input) instanceof Inputs.Call)
                : Map.of();
        List<DependencyGraph.Row> rows = new ArrayList<>();
        atEnd.forEach((variable, reads) -> reads.all()
                .forEach(read -> rows.add(new DependencyGraph.Row(
                        variable,
                        Polynomial.of(Monomial.of(read, reads.through().containsKey(read) ? 2 : 1))))));
        graph = new DependencyGraph(rows.isEmpty() ? 0 : loop.size(), rows, variable -> false);
    }

    /** Those that lead through a call. */
    public List<DependencyGraph.Edge> edgesFrom(int variable) {
        return atEnd.getOrDefault(variable, HeadReads.Reads.NONE).through().isEmpty()
                ? List.of()
                : graph.edgesFrom(variable).stream()
                        .filter(edge -> edge.term().isPresent())
                        .toList();
    }

    public boolean isOnCycle(DependencyGraph.Edge edge) {
        return graph.isInDefect(edge);
    }

    /** The input of a call on a cycle through the variable. */
    Optional<Integer> callOnCycle(int variable) {
        if (atEnd.getOrDefault(variable, HeadReads.Reads.NONE).all().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(graph.edgesFrom(variable))
                .filter(edges -> edges.stream().anyMatch(graph::isInDefect))
                .flatMap(edges -> graph.cause(variable))
                .map(edge -> atEnd.get(edge.from()).through().get(edge.to()));
    }
}
