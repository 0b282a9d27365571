package org.unsolvable.lang.output.graph;

import java.util.List;
import org.unsolvable.lang.report.Structure;

/** A laid-out dependency graph, in pixels for a font of {@link #FONT_SIZE}, with y downwards. */
public record Drawing(double width, double height, List<Node> nodes, List<Arrow> arrows) {
    public static final int FONT_SIZE = 14;

    private static final double HEAD_LENGTH = 9;
    private static final double HEAD_HALF_WIDTH = 3.8;

    /** A place in the drawing. */
    public record Point(double x, double y) {
        double distance(Point other) {
            return Math.hypot(x - other.x, y - other.y);
        }

        Point towards(Point other, double share) {
            return new Point(x + share * (other.x - x), y + share * (other.y - y));
        }
    }

    /** A box in its place. Its short sides are half circles. */
    public record Node(Diagram.Box box, Point centre, double width, double height) {
        public boolean contains(Point point) {
            double straight = (width - height) / 2;
            double x = Math.max(0, Math.abs(point.x() - centre.x()) - straight);
            return Math.hypot(x, point.y() - centre.y()) <= height / 2;
        }
    }

    /** A dependency, as a line through {@code path} from the dependent variable, with its letter at {@code label}. */
    public record Arrow(Structure.Edge edge, List<Point> path, Point label) {
        /** As in the paper: N for non-linear, L for linear. */
        public String letter() {
            return Drawing.letter(edge);
        }

        /** The corners of the arrow's head, the tip first. */
        public List<Point> head() {
            Point tip = path.get(path.size() - 1);
            int back = path.size() - 2;
            while (back > 0 && path.get(back).distance(tip) < HEAD_LENGTH) {
                back--;
            }
            Point base = tip.towards(path.get(back), HEAD_LENGTH / tip.distance(path.get(back)));
            double dx = (tip.y() - base.y()) * HEAD_HALF_WIDTH / HEAD_LENGTH;
            double dy = (base.x() - tip.x()) * HEAD_HALF_WIDTH / HEAD_LENGTH;
            return List.of(tip, new Point(base.x() + dx, base.y() + dy), new Point(base.x() - dx, base.y() - dy));
        }
    }

    static String letter(Structure.Edge edge) {
        return edge.nonLinear() ? "N" : "L";
    }
}
