package org.unsolvable.lang.output.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.Structure.Edge;

/** What a picture of a dependency graph shows: all of it, its components, or one cycle. Edges join the boxes' names. */
public record Diagram(List<Box> boxes, List<Edge> edges) {
    private static final int MOST_LEGIBLE_VARIABLES = 12;
    private static final int MOST_LEGIBLE_EDGES = 30;
    private static final int MOST_NAMES_IN_A_BOX = 3;

    /** A variable, or a folded component. The variables of a component are all defective or all effective. */
    public record Box(List<String> variables, boolean defective) {
        public boolean isFolded() {
            return variables.size() > 1;
        }

        public String name() {
            int hidden = variables.size() - MOST_NAMES_IN_A_BOX + 1;
            return variables.size() <= MOST_NAMES_IN_A_BOX
                    ? String.join(", ", variables)
                    : String.join(", ", variables.subList(0, MOST_NAMES_IN_A_BOX - 1)) + " and " + hidden + " more";
        }
    }

    public static Diagram whole(Structure structure) {
        return new Diagram(structure.variables().stream().map(Diagram::box).toList(), structure.edges());
    }

    /** Whether the whole graph is too much to take in. */
    public static boolean isLarge(Structure structure) {
        return structure.variables().size() > MOST_LEGIBLE_VARIABLES
                || structure.edges().size() > MOST_LEGIBLE_EDGES;
    }

    /** Each strongly connected component as one box, except those that hold one of the {@code opened} variables. */
    public static Diagram folded(Structure structure, Set<String> opened) {
        Map<String, Box> boxOf = new HashMap<>();
        for (List<Structure.Variable> component : new DependencyPaths(structure).components()) {
            List<String> names =
                    component.stream().map(Structure.Variable::name).toList();
            boolean open = names.stream().anyMatch(opened::contains);
            Box all = new Box(names, component.get(0).defective());
            component.forEach(variable -> boxOf.put(variable.name(), open ? box(variable) : all));
        }
        Map<List<String>, Edge> merged = new LinkedHashMap<>();
        for (Edge edge : structure.edges()) {
            String from = boxOf.get(edge.from()).name();
            String to = boxOf.get(edge.to()).name();
            merged.merge(
                    List.of(from, to),
                    new Edge(from, to, edge.nonLinear(), edge.inDefect()),
                    (a, b) -> new Edge(from, to, a.nonLinear() || b.nonLinear(), a.inDefect() || b.inDefect()));
        }
        Map<String, Box> boxes = new LinkedHashMap<>();
        for (Structure.Variable variable : structure.variables()) {
            Box box = boxOf.get(variable.name());
            boxes.putIfAbsent(box.name(), box);
        }
        return new Diagram(List.copyOf(boxes.values()), List.copyOf(merged.values()));
    }

    /** One variable with {@link DependencyPaths#cycleOf its cycle}, and nothing else. */
    public static Diagram cycleOf(Structure structure, String variable) {
        Set<Edge> edges = new LinkedHashSet<>(new DependencyPaths(structure).cycleOf(variable));
        List<String> names = new ArrayList<>(List.of(variable));
        edges.forEach(edge -> names.add(edge.to()));
        return new Diagram(
                structure.variables().stream()
                        .filter(shown -> names.contains(shown.name()))
                        .map(Diagram::box)
                        .toList(),
                List.copyOf(edges));
    }

    private static Box box(Structure.Variable variable) {
        return new Box(List.of(variable.name()), variable.defective());
    }
}
