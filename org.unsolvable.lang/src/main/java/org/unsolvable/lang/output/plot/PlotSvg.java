package org.unsolvable.lang.output.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.unsolvable.lang.output.plot.PlotLayout.Label;
import org.unsolvable.lang.output.plot.PlotLayout.Line;
import org.unsolvable.lang.output.plot.PlotLayout.Point;
import org.unsolvable.lang.output.plot.PlotLayout.Role;
import org.unsolvable.lang.output.text.PlainText;

/** A plot as an SVG document, with a title above and a caption below. It is ASCII, so no locale changes its bytes. */
final class PlotSvg {
    private static final int WIDTH = 640;
    private static final int PLOT_HEIGHT = 377;
    private static final int MARGIN = 10;
    private static final int FONT_SIZE = 13;
    private static final int LINE = 17;
    private static final int TITLE_LINE = 20;
    private static final int TITLE_SIZE = 15;
    private static final String INK = "#30343a";

    /** From the middle of a letter down to its baseline. */
    private static final double BASELINE = 0.35 * FONT_SIZE;

    /** The curves differ in weight and dashes too, so that they can be told apart in grey. */
    private record Pen(String colour, double width, String dashes) {
        static Pen of(Role role) {
            return switch (role) {
                case ONLY_RUN, ORBIT, SHORT_ORBIT -> new Pen("#1f6fc4", 1.2, "none");
                case ONE_OF_THE_RUNS -> new Pen("#8fb7e2", 1, "none");
                case SPREAD -> new Pen("#dfebf8", 10, "none");
                case BARS -> new Pen("#8fb7e2", 6, "none");
                case MEAN, STABLE_POINT, OTHER_POINT -> new Pen(INK, 2, "none");
                case CLOSED_FORM -> new Pen("#e06c00", 2, "7 4");
                case REGION -> new Pen("#fbe0c4", 10, "none");
                case BAND -> new Pen("#e06c00", 1.5, "none");
                case PROVED_VALUE -> new Pen("#e06c00", 2, "none");
                case LIMIT -> new Pen("#e06c00", 1.5, "2 3");
            };
        }

        String attributes() {
            return format("stroke=\"%s\" stroke-width=\"%.1f\" stroke-dasharray=\"%s\"", colour, width, dashes);
        }
    }

    private final StringBuilder svg = new StringBuilder();

    private PlotSvg() {}

    /** Each part of the caption begins a line. */
    static String of(Plot plot, boolean logarithmic, String title, List<String> caption) {
        PlotLayout layout =
                PlotLayout.of(plot, logarithmic, WIDTH, PLOT_HEIGHT, new PlotLayout.Lettering(LINE, PlotSvg::width));
        PlotSvg picture = new PlotSvg();
        double y = MARGIN / 2.0;
        for (String line : wrapped(title, (WIDTH - 2.0 * MARGIN) * FONT_SIZE / TITLE_SIZE)) {
            picture.text(line, new Point(WIDTH / 2.0, y + TITLE_LINE / 2.0), " font-size=\"" + TITLE_SIZE + "\"");
            y += TITLE_LINE;
        }
        picture.plot(layout, y);
        y += PLOT_HEIGHT;

        for (String part : caption) {
            for (String line : wrapped(part, WIDTH - 2.0 * MARGIN)) {
                picture.text(line, new Point(MARGIN, y + LINE / 2.0), " text-anchor=\"start\"");
                y += LINE;
            }
        }
        return picture.document(title, y + MARGIN / 2.0);
    }

    private String document(String title, double height) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + format(
                        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$d\" height=\"%2$.0f\" viewBox=\"0 0 %1$d %2$.0f\""
                                + " font-family=\"sans-serif\" font-size=\"%3$d\" text-anchor=\"middle\" fill=\"%4$s\">\n",
                        WIDTH, height, FONT_SIZE, INK)
                + "<title>" + escaped(title) + "</title>\n"
                + "<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n"
                + svg
                + "</svg>\n";
    }

    private void plot(PlotLayout layout, double top) {
        svg.append(format("<g transform=\"translate(0 %.0f)\" stroke-linejoin=\"round\">\n", top));

        for (PlotLayout.Tick level : layout.levels()) {
            line(level.line(), "stroke=\"#e2e3e5\"");
            Label label = level.label();
            // Widths are guesses, so a label is held by the side that must line up.
            text(label.text(), side(label, 1), " text-anchor=\"end\"");
        }
        for (PlotLayout.Tick step : layout.steps()) {
            line(step.line(), "stroke=\"" + INK + "\"");
            text(step.label().text(), step.label().centre(), "");
        }

        text(layout.across().text(), layout.across().centre(), "");
        Point pivot = layout.up().centre();
        text(layout.up().text(), pivot, format(" transform=\"rotate(-90 %.1f %.1f)\"", pivot.x(), pivot.y()));
        layout.curves().forEach(this::curve);
        polyline(layout.area().axes(), "stroke=\"" + INK + "\"");
        for (PlotLayout.Key key : layout.legend()) {
            if (key.role().isDotted()) {
                svg.append(format("<g fill=\"%s\">\n", Pen.of(key.role()).colour()));
                dot(key.role(), key.sample().middle());
                svg.append("</g>\n");
            } else if (key.role() == Role.BAND) {
                band(key.swatch());
            } else {
                line(key.sample(), Pen.of(key.role()).attributes());
            }
            text(key.label().text(), side(key.label(), -1), " text-anchor=\"start\"");
        }
        svg.append("</g>\n");
    }

    private static Point side(Label label, int direction) {
        return new Point(
                label.centre().x() + direction * label.width() / 2,
                label.centre().y());
    }

    private void curve(PlotLayout.Curve curve) {
        Pen pen = Pen.of(curve.role());
        String kind =
                switch (curve.role()) {
                    case ONLY_RUN, ONE_OF_THE_RUNS -> "run";
                    case SPREAD -> "spread";
                    case BARS -> "bars";
                    case MEAN -> "mean";
                    case CLOSED_FORM -> "closed-form";
                    case REGION -> "region";
                    case BAND -> "proved-band";
                    case PROVED_VALUE -> "proved-value";
                    case LIMIT -> "limit";
                    case ORBIT, SHORT_ORBIT -> "orbit";
                    case STABLE_POINT -> "stable-point";
                    case OTHER_POINT -> "other-point";
                };
        svg.append(format("<g class=\"%s\" fill=\"%s\">\n", kind, pen.colour()));
        if (curve.role() == Role.REGION) {
            rectangles(curve.stretches());
        } else if (curve.role() == Role.BAND) {
            curve.stretches().forEach(this::band);
        } else if (curve.role().isFilled()) {
            curve.stretches().forEach(stretch -> svg.append(format("<polygon points=\"%s\"/>\n", path(stretch))));
        } else {
            curve.stretches().forEach(stretch -> polyline(stretch, pen.attributes()));
        }
        curve.dots().forEach(dot -> dot(curve.role(), dot));
        svg.append("</g>\n");
    }

    private void band(List<Point> outline) {
        Pen pen = Pen.of(Role.BAND);
        svg.append(format(
                "<polygon points=\"%s\" fill=\"%s\" fill-opacity=\"0.3\" %s/>\n",
                path(outline), pen.colour(), pen.attributes()));
    }

    /** As one path, since shapes that only touch are drawn with a seam. */
    private void rectangles(List<List<Point>> outlines) {
        svg.append(outlines.stream()
                .map(corners -> format(
                        "M%1$.1f %2$.1fV%4$.1fH%3$.1fV%2$.1fz",
                        corners.get(0).x(),
                        corners.get(0).y(),
                        corners.get(2).x(),
                        corners.get(2).y()))
                .collect(Collectors.joining("", "<path stroke=\"none\" d=\"", "\"/>\n")));
    }

    private void dot(Role role, Point at) {
        // The many dots of an orbit are most of its file, so they get a digit less.
        String centre =
                format(role == Role.ORBIT ? "cx=\"%.1f\" cy=\"%.1f\"" : "cx=\"%.2f\" cy=\"%.2f\"", at.x(), at.y());
        String ring =
                role == Role.OTHER_POINT ? " fill=\"none\" " + Pen.of(role).attributes() : "";
        svg.append(format("<circle %s r=\"%.1f\"%s/>\n", centre, role.dotRadius(), ring));
    }

    private void line(Line line, String pen) {
        polyline(List.of(line.from(), line.to()), pen);
    }

    private void polyline(List<Point> points, String pen) {
        svg.append(format("<polyline points=\"%s\" fill=\"none\" %s/>\n", path(points), pen));
    }

    private static String path(List<Point> points) {
        return points.stream()
                .map(point -> format("%.2f,%.2f", point.x(), point.y()))
                .collect(Collectors.joining(" "));
    }

    private void text(String text, Point at, String attributes) {
        svg.append(format(
                "<text x=\"%.1f\" y=\"%.1f\"%s>%s</text>\n", at.x(), at.y() + BASELINE, attributes, escaped(text)));
    }

    /** The reader's font is not known, so this errs on the wide side. */
    private static double width(String text) {
        return FONT_SIZE * text.codePoints().mapToDouble(PlotSvg::ems).sum();
    }

    private static double ems(int c) {
        if (" .,:;()/ijlftr".indexOf(c) >= 0) {
            return 0.37;
        } else if (c >= '\u2E80' || "mwMW=+−".indexOf(c) >= 0) {
            return 1;
        }
        return Character.isUpperCase(c) ? 0.78 : 0.64;
    }

    /** Breaks at spaces, and within a word only if that fills a line alone. */
    private static List<String> wrapped(String text, double room) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (width(line + Character.toString(c)) > room) {
                int space = line.lastIndexOf(" ");
                int end = space > 0 ? space + 1 : line.length();
                lines.add(line.substring(0, end).strip());
                line.delete(0, end);
            }
            line.appendCodePoint(c);
        });
        lines.add(line.toString());
        return lines;
    }

    private static String escaped(String text) {
        return PlainText.printable(text)
                .codePoints()
                .mapToObj(c -> c >= 0x80 || "&<>".indexOf(c) >= 0 ? "&#" + c + ";" : Character.toString(c))
                .collect(Collectors.joining());
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
