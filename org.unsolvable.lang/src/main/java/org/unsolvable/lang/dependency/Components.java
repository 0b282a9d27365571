package org.unsolvable.lang.dependency;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.GabowStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.traverse.TopologicalOrderIterator;

/** Strongly connected components. */
public final class Components {
    private Components() {}

    /** Each component comes after all that it reaches. Every successor must be a key. */
    public static List<SortedSet<Integer>> of(Map<Integer, ? extends Collection<Integer>> successors) {
        Graph<Integer, DefaultEdge> reversed = new DefaultDirectedGraph<>(null, DefaultEdge::new, false);
        successors.keySet().forEach(reversed::addVertex);
        successors.forEach((from, all) -> all.forEach(to -> reversed.addEdge(to, from)));
        List<Set<Integer>> sets = new GabowStrongConnectivityInspector<>(reversed).stronglyConnectedSets();
        Map<Integer, Integer> component = new HashMap<>();
        Graph<Integer, DefaultEdge> condensed = new DefaultDirectedGraph<>(null, DefaultEdge::new, false);
        for (int i = 0; i < sets.size(); i++) {
            condensed.addVertex(i);
            for (int vertex : sets.get(i)) {
                component.put(vertex, i);
            }
        }
        successors.forEach((from, all) -> all.stream()
                .filter(to -> !component.get(to).equals(component.get(from)))
                .forEach(to -> condensed.addEdge(component.get(to), component.get(from))));
        List<SortedSet<Integer>> ordered = new ArrayList<>();
        new TopologicalOrderIterator<>(condensed).forEachRemaining(i -> ordered.add(new TreeSet<>(sets.get(i))));
        return ordered;
    }
}
