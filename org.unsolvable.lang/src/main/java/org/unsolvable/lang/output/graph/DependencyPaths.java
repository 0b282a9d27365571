package org.unsolvable.lang.output.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DirectedPseudograph;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.Structure.Edge;

/** The components and the short cycles of a dependency graph. */
final class DependencyPaths {
    private final Structure structure;
    private final Graph<String, Edge> graph = new DirectedPseudograph<>(Edge.class);
    private final Map<String, Integer> componentOf = new HashMap<>();

    DependencyPaths(Structure structure) {
        this.structure = structure;
        structure.variables().forEach(variable -> graph.addVertex(variable.name()));
        structure.edges().forEach(edge -> graph.addEdge(edge.from(), edge.to(), edge));
        var components = new KosarajuStrongConnectivityInspector<>(graph).stronglyConnectedSets();
        for (int i = 0; i < components.size(); i++) {
            for (String name : components.get(i)) {
                componentOf.put(name, i);
            }
        }
    }

    /** In the order of the variables, within each and among them. */
    List<List<Structure.Variable>> components() {
        Map<Integer, List<Structure.Variable>> components = new LinkedHashMap<>();
        for (Structure.Variable variable : structure.variables()) {
            components
                    .computeIfAbsent(componentOf.get(variable.name()), first -> new ArrayList<>())
                    .add(variable);
        }
        return List.copyOf(components.values());
    }

    /**
     * For a defective variable, the reason: a non-linear cycle through it or, if there is none, the way to the nearest
     * one and round it. For any other, a shortest cycle, through other variables if it can. Empty if it lies on none.
     */
    List<Edge> cycleOf(String variable) {
        SingleSourcePaths<String, Edge> paths = new BFSShortestPath<>(graph).getPaths(variable);
        Predicate<Edge> defect = edge -> edge.inDefect() && edge.nonLinear();
        Predicate<Edge> own = edge -> componentOf.get(edge.from()).equals(componentOf.get(variable));
        Predicate<Edge> returns = edge -> edge.to().equals(variable);
        return nearest(paths, defect.and(own))
                .map(edge -> through(paths, edge, variable))
                .or(() -> nearest(paths, defect).map(edge -> through(paths, edge, edge.from())))
                .or(() -> nearest(paths, returns.and(edge -> !edge.from().equals(variable)))
                        .or(() -> nearest(paths, returns))
                        .map(edge -> through(paths, edge, variable)))
                .orElse(List.of());
    }

    private Optional<Edge> nearest(SingleSourcePaths<String, Edge> paths, Predicate<Edge> wanted) {
        return structure.edges().stream()
                .filter(wanted.and(edge -> Double.isFinite(paths.getWeight(edge.from()))))
                .min(Comparator.comparingDouble(edge -> paths.getWeight(edge.from())));
    }

    private List<Edge> through(SingleSourcePaths<String, Edge> paths, Edge edge, String end) {
        return Stream.of(
                        paths.getPath(edge.from()).getEdgeList(),
                        List.of(edge),
                        BFSShortestPath.findPathBetween(graph, edge.to(), end).getEdgeList())
                .flatMap(List::stream)
                .toList();
    }
}
