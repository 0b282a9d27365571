package org.unsolvable.lang.output.graph;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.unsolvable.lang.output.graph.Drawing.Point;
import org.unsolvable.lang.output.text.PlainText;
import org.unsolvable.lang.report.Structure;

/** A drawing as an SVG document. Linear edges are dashed, and what causes a defect is red. */
public final class Svg {
    static final String INK = "#30343a";
    static final String DEFECT = "#c62828";
    static final String DEFECTIVE_FILL = "#fde3cf";

    /** From the middle of a letter down to its baseline. */
    private static final double BASELINE = 0.35 * Drawing.FONT_SIZE;

    private Svg() {}

    public static String of(Drawing drawing) {
        StringBuilder svg = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        svg.append(format(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$.0f\" height=\"%2$.0f\" viewBox=\"0 0 %1$.0f %2$.0f\""
                        + " font-family=\"sans-serif\" font-size=\"%3$d\" text-anchor=\"middle\">\n",
                drawing.width(), drawing.height(), Drawing.FONT_SIZE));
        svg.append("<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n");
        drawing.arrows().forEach(arrow -> svg.append(arrow(arrow)));
        drawing.nodes().forEach(node -> svg.append(node(node)));
        return svg.append("</svg>\n").toString();
    }

    private static String arrow(Drawing.Arrow arrow) {
        Structure.Edge edge = arrow.edge();
        String colour = edge.inDefect() ? DEFECT : INK;
        String title =
                edge.from() + " depends " + (edge.nonLinear() ? "non-linearly" : "linearly") + " on " + edge.to();
        String stroke = edge.nonLinear() ? "stroke-width=\"2\"" : "stroke-dasharray=\"5 3\"";
        return format("<g class=\"edge\" fill=\"%s\"><title>%s</title>\n", colour, escaped(title))
                + format(
                        "  <polyline points=\"%s\" fill=\"none\" stroke=\"%s\" %s/>\n",
                        points(arrow.path()), colour, stroke)
                + format("  <polygon points=\"%s\"/>\n", points(arrow.head()))
                + text(arrow.label(), arrow.letter(), " font-size=\"11\"")
                + "</g>\n";
    }

    private static String node(Drawing.Node node) {
        Diagram.Box box = node.box();
        String kind = box.defective() ? "defective" : "effective";
        return format("<g class=\"%1$s\"><title>%2$s is %1$s</title>\n", kind, escaped(box.name()))
                + format(
                        "  <rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" rx=\"%.1f\" fill=\"%s\" stroke=\"%s\"/>\n",
                        node.centre().x() - node.width() / 2,
                        node.centre().y() - node.height() / 2,
                        node.width(),
                        node.height(),
                        node.height() / 2,
                        box.defective() ? DEFECTIVE_FILL : "white",
                        INK)
                + text(node.centre(), box.name(), "")
                + "</g>\n";
    }

    private static String text(Point centre, String text, String attributes) {
        return format(
                "  <text x=\"%.1f\" y=\"%.1f\"%s>%s</text>\n",
                centre.x(), centre.y() + BASELINE, attributes, escaped(text));
    }

    private static String points(List<Point> points) {
        return points.stream()
                .map(point -> format("%.1f,%.1f", point.x(), point.y()))
                .collect(Collectors.joining(" "));
    }

    private static String escaped(String text) {
        return PlainText.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
