package org.unsolvable.lang.output.graph;

import org.unsolvable.lang.output.text.PlainText;
import org.unsolvable.lang.report.Structure;

/** A dependency graph for Graphviz, in the colours of {@link Svg}. */
public final class Dot {
    private Dot() {}

    public static String of(Structure structure) {
        StringBuilder dot = new StringBuilder("digraph dependencies {\n  rankdir=LR;\n");
        for (Structure.Variable variable : structure.variables()) {
            String fill = variable.defective() ? " [style=filled, fillcolor=\"" + Svg.DEFECTIVE_FILL + "\"]" : "";
            dot.append("  " + quoted(variable.name()) + fill + ";\n");
        }
        for (Structure.Edge edge : structure.edges()) {
            dot.append("  " + quoted(edge.from()) + " -> " + quoted(edge.to()) + " [label=" + Drawing.letter(edge));
            dot.append(edge.nonLinear() ? ", style=bold" : ", style=dashed");
            dot.append(edge.inDefect() ? ", color=\"" + Svg.DEFECT + "\"];\n" : "];\n");
        }
        return dot.append("}\n").toString();
    }

    private static String quoted(String name) {
        return '"' + PlainText.printable(name).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
