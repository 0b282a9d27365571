package org.unsolvable.lang.output.plot;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where each part of a plot goes, for the view and the SVG alike. The origin is at the top left.
 *
 * @param levels the ticks of the vertical axis
 * @param steps those of the horizontal one
 * @param across the title of the horizontal axis
 * @param up that of the vertical one, which is turned to read upwards
 * @param curves in the order of painting
 */
public record PlotLayout(
        Area area, List<Tick> levels, List<Tick> steps, Label across, Label up, List<Curve> curves, List<Key> legend) {
    private static final int GAP = 6;
    private static final double HEADROOM = 1.05;
    private static final double BAR_MARGIN = 0.06;
    private static final int MOST_MARKED_ITERATIONS = 60;

    /** A proved region is drawn at least so wide and high, or a tight one would not show. */
    private static final double THINNEST = 2;

    /** Dots that share one of so many cells in each direction cannot be told apart. */
    private static final int DOT_CELLS = 1000;

    public record Point(double x, double y) {}

    public record Line(Point from, Point to) {
        public Point middle() {
            return new Point((from.x + to.x) / 2, (from.y + to.y) / 2);
        }
    }

    /** The rectangle within the axes. */
    public record Area(double left, double top, double right, double bottom) {
        public List<Point> axes() {
            return List.of(new Point(left, top), new Point(left, bottom), new Point(right, bottom));
        }
    }

    /** A text with its middle at {@code centre}. */
    public record Label(String text, Point centre, double width) {}

    /** {@code line} crosses the area for a level, and is a short mark for a step. */
    public record Tick(Line line, Label label) {}

    /** What a curve stands for, which decides how it looks. */
    public enum Role {
        /** The band that holds most of the runs. */
        SPREAD,
        ONLY_RUN,
        ONE_OF_THE_RUNS,
        MEAN,
        CLOSED_FORM,
        BARS,
        /** Where a run is proved to stay: a band over the iterations, or rectangles in the plane. */
        REGION,
        /** Where a goal of a random loop is proved to lie. The runs show through it, and its edge is drawn, since it may be narrow. */
        BAND,
        /** Such a band whose bounds agree. */
        PROVED_VALUE,
        LIMIT,
        ORBIT,
        /** An orbit of so few points that small dots would be overlooked. */
        SHORT_ORBIT,
        STABLE_POINT,
        /** A fixed point that is unstable, or not known to be stable. It is drawn as a ring. */
        OTHER_POINT;

        /** Whether each stretch is the outline of an area. */
        public boolean isFilled() {
            return this == SPREAD || this == BARS || this == REGION || this == BAND;
        }

        /** Whether it has no lines, so that its key is a dot too. */
        public boolean isDotted() {
            return this == ORBIT || this == SHORT_ORBIT || this == STABLE_POINT || this == OTHER_POINT;
        }

        public double dotRadius() {
            return switch (this) {
                case ORBIT -> 1.3;
                case STABLE_POINT, OTHER_POINT -> 4.5;
                case SPREAD,
                        ONLY_RUN,
                        ONE_OF_THE_RUNS,
                        MEAN,
                        CLOSED_FORM,
                        BARS,
                        REGION,
                        BAND,
                        PROVED_VALUE,
                        LIMIT,
                        SHORT_ORBIT -> 2.5;
            };
        }
    }

    /** {@code stretches} are the polylines between its gaps. */
    public record Curve(Role role, List<List<Point>> stretches, List<Point> dots) {}

    /** One entry of the legend. */
    public record Key(Role role, Line sample, Label label) {
        /** The outline of a small area along the sample. */
        public List<Point> swatch() {
            double half = GAP / 2.0;
            Point from = sample.from();
            Point to = sample.to();
            return List.of(
                    new Point(from.x, from.y - half),
                    new Point(to.x, to.y - half),
                    new Point(to.x, to.y + half),
                    new Point(from.x, from.y + half));
        }
    }

    /** The measures of the font that the labels will be set in. */
    public record Lettering(double lineHeight, ToDoubleFunction<String> width) {
        Label label(String text, double x, double y) {
            return new Label(text, new Point(x, y), width.applyAsDouble(text));
        }

        /** Cut short, if it is wider than the room. */
        String fitted(String text, double room) {
            String fitted = text;
            for (int end = text.length(); end > 0 && width.applyAsDouble(fitted) > room; ) {
                end = text.offsetByCodePoints(end, -1);
                fitted = text.substring(0, end) + "…";
            }
            return fitted;
        }
    }

    private record Frame(Area area, Axis across, Axis up) {
        double x(double iteration) {
            return area.left + (area.right - area.left) * across.share(iteration);
        }

        double y(double value) {
            return area.bottom - (area.bottom - area.top) * up.share(value);
        }

        Point at(PlaneOrbit.Place place) {
            return new Point(x(place.across()), y(place.up()));
        }

        List<Point> outline(PlaneOrbit.Box box) {
            Point low = at(box.low());
            Point high = at(box.high());
            double wider = Math.max(0, THINNEST - (high.x - low.x)) / 2;
            double higher = Math.max(0, THINNEST - (low.y - high.y)) / 2;
            return List.of(
                    new Point(low.x - wider, low.y + higher),
                    new Point(low.x - wider, high.y - higher),
                    new Point(high.x + wider, high.y - higher),
                    new Point(high.x + wider, low.y + higher));
        }
    }

    public static PlotLayout of(Plot plot, boolean logarithmic, double width, double height, Lettering font) {
        double line = font.lineHeight();
        List<Key> legend = legend(plot, line + 2 * GAP, width, font);
        double top = legend.stream()
                        .mapToDouble(key -> key.label().centre().y())
                        .max()
                        .orElse(GAP)
                + line / 2
                + GAP;
        double bottom = Math.max(top + 1, height - 2 * line - 2 * GAP);
        Axis up = plot.histogram()
                .map(bars -> new Axis(0, Collections.max(bars.shares()) * HEADROOM, false))
                .orElseGet(() -> Axis.of(plot.heights(), logarithmic));
        List<Double> levels = up.ticks(Math.max(3, (int) ((bottom - top) / (2 * line))), false);
        double left = line
                + 3 * GAP
                + levels.stream()
                        .map(Axis::label)
                        .mapToDouble(font.width())
                        .max()
                        .orElse(0);
        Area area = new Area(left, top, Math.max(left + 1, width - 3 * GAP), bottom);
        Frame frame = new Frame(area, horizontal(plot, logarithmic), up);
        List<Double> steps = steps(plot, frame, font);

        List<Curve> curves = new ArrayList<>();
        curves.addAll(proved(plot, frame));
        plot.spread().ifPresent(spread -> curves.add(band(Role.SPREAD, spread.low(), spread.high(), frame)));
        plot.runs().forEach(values -> curves.add(curve(roleOfRuns(plot), values, frame)));
        plot.mean().ifPresent(values -> curves.add(curve(Role.MEAN, values, frame)));
        plot.band().ifPresent(band -> curves.addAll(curves(band, frame)));
        plot.closedForm().ifPresent(values -> curves.add(curve(Role.CLOSED_FORM, values, frame)));
        plot.histogram().ifPresent(bars -> curves.addAll(curves(bars, frame)));
        plot.orbit().ifPresent(orbit -> curves.addAll(curves(orbit, frame)));
        String scale = up.logarithmic() ? " (log scale)" : "";
        return new PlotLayout(
                area,
                levels.stream().map(value -> level(value, frame, font)).toList(),
                steps.stream().map(iteration -> step(iteration, frame, font)).toList(),
                font.label(
                        font.fitted(
                                plot.titles().across() + (frame.across().logarithmic() ? scale : ""),
                                area.right - left),
                        (left + area.right) / 2,
                        bottom + GAP + 1.5 * line),
                font.label(
                        font.fitted(
                                        plot.titles().up(),
                                        height - 2 * GAP - font.width().applyAsDouble(scale))
                                + scale,
                        GAP + line / 2,
                        height / 2),
                List.copyOf(curves),
                legend);
    }

    private static Axis horizontal(Plot plot, boolean logarithmic) {
        return plot.histogram()
                .map(bars -> new Axis(bars.low(), bars.high(), false))
                .or(() -> plot.orbit()
                        .map(orbit -> Axis.of(orbit.places().mapToDouble(PlaneOrbit.Place::across), logarithmic)))
                .orElse(new Axis(0, plot.iterations(), false));
    }

    private static List<Double> steps(Plot plot, Frame frame, Lettering font) {
        double room = frame.area().right - frame.area().left;
        int count = (int) (room / (3 * font.lineHeight()));
        if (plot.orbit().isEmpty()) {
            return frame.across()
                    .ticks(count, plot.histogram().map(Histogram::whole).orElse(true));
        }
        // The values of a variable can have long labels.
        double widest = frame.across().ticks(count, false).stream()
                .map(Axis::label)
                .mapToDouble(font.width())
                .max()
                .orElse(0);
        return frame.across().ticks(Math.min(count, (int) (room / (widest + 2 * GAP))), false);
    }

    /** The band of the range, and a level line for each limit. */
    private static List<Curve> proved(Plot plot, Frame frame) {
        Stream<Curve> band = plot.range().stream()
                .map(range -> new PlaneOrbit.Box(
                        new PlaneOrbit.Place(0, range.low()), new PlaneOrbit.Place(plot.iterations(), range.high())))
                .map(box -> new Curve(Role.REGION, List.of(frame.outline(box)), List.of()));
        return Stream.concat(band, limits(plot.limits(), frame)).toList();
    }

    private static Stream<Curve> limits(List<Double> values, Frame frame) {
        return values.stream()
                .map(limit -> List.of(
                        new Point(frame.area().left, frame.y(limit)), new Point(frame.area().right, frame.y(limit))))
                .map(line -> new Curve(Role.LIMIT, List.of(line), List.of()));
    }

    private static List<Curve> curves(ProvedBand proved, Frame frame) {
        Curve course = proved.isThin()
                ? curve(Role.PROVED_VALUE, proved.low(), frame)
                : band(Role.BAND, proved.low(), proved.high(), frame);
        return Stream.concat(limits(proved.longRun(), frame), Stream.of(course).filter(any -> proved.hasCourse()))
                .toList();
    }

    private static List<Curve> curves(PlaneOrbit orbit, Frame frame) {
        BiFunction<Role, Stream<PlaneOrbit.Place>, Curve> dots = (role, places) ->
                new Curve(role, List.of(), places.map(frame::at).toList());
        return Stream.of(
                        new Curve(
                                Role.REGION,
                                orbit.region().stream().map(frame::outline).toList(),
                                List.of()),
                        dots.apply(roleOfStates(orbit), orbit.states().stream().distinct()),
                        dots.apply(
                                Role.OTHER_POINT,
                                orbit.fixedPoints().stream()
                                        .filter(point -> !point.isStable())
                                        .map(PlaneOrbit.FixedPoint::place)),
                        dots.apply(
                                Role.STABLE_POINT,
                                orbit.fixedPoints().stream()
                                        .filter(PlaneOrbit.FixedPoint::isStable)
                                        .map(PlaneOrbit.FixedPoint::place)))
                .filter(curve -> !curve.stretches().isEmpty() || !curve.dots().isEmpty())
                .toList();
    }

    /** A run that settles has many states, and few dots. */
    static Role roleOfStates(PlaneOrbit orbit) {
        Axis across = Axis.of(orbit.places().mapToDouble(PlaneOrbit.Place::across), false);
        Axis up = Axis.of(orbit.places().mapToDouble(PlaneOrbit.Place::up), false);
        long dots = orbit.states().stream()
                .map(place -> List.of(
                        Math.round(DOT_CELLS * across.share(place.across())),
                        Math.round(DOT_CELLS * up.share(place.up()))))
                .distinct()
                .count();
        return dots > MOST_MARKED_ITERATIONS + 1 ? Role.ORBIT : Role.SHORT_ORBIT;
    }

    static Role roleOfRuns(Plot plot) {
        return plot.runs().size() > 1 ? Role.ONE_OF_THE_RUNS : Role.ONLY_RUN;
    }

    /** An outline for each stretch between gaps: leftwards along the upper edge, and back along the lower one. */
    private static Curve band(Role role, List<Double> low, List<Double> high, Frame frame) {
        List<List<Point>> outlines = new ArrayList<>();
        Deque<Point> outline = new ArrayDeque<>();
        for (int n = 0; n <= low.size(); n++) {
            if (n < low.size() && Axis.isDrawn(low.get(n)) && Axis.isDrawn(high.get(n))) {
                outline.addFirst(new Point(frame.x(n), frame.y(high.get(n))));
                outline.addLast(new Point(frame.x(n), frame.y(low.get(n))));
            } else if (!outline.isEmpty()) {
                outlines.add(List.copyOf(outline));
                outline.clear();
            }
        }
        return new Curve(role, List.copyOf(outlines), List.of());
    }

    private static Tick level(double value, Frame frame, Lettering font) {
        Area area = frame.area();
        double y = frame.y(value);
        String text = Axis.label(value);
        return new Tick(
                new Line(new Point(area.left, y), new Point(area.right, y)),
                font.label(text, area.left - GAP - font.width().applyAsDouble(text) / 2, y));
    }

    private static Tick step(double iteration, Frame frame, Lettering font) {
        double x = frame.x(iteration);
        double y = frame.area().bottom;
        return new Tick(
                new Line(new Point(x, y), new Point(x, y + GAP / 2.0)),
                font.label(Axis.label(iteration), x, y + GAP + font.lineHeight() / 2));
    }

    private static Curve curve(Role role, List<Double> values, Frame frame) {
        List<List<Point>> stretches = new ArrayList<>();
        List<Point> stretch = new ArrayList<>();
        for (int n = 0; n <= values.size(); n++) {
            if (n < values.size() && Axis.isDrawn(values.get(n))) {
                stretch.add(new Point(frame.x(n), frame.y(values.get(n))));
            } else if (!stretch.isEmpty()) {
                stretches.add(List.copyOf(stretch));
                stretch.clear();
            }
        }
        boolean marked = (role == Role.ONLY_RUN || role == Role.MEAN) && values.size() <= MOST_MARKED_ITERATIONS + 1;
        // A value between two gaps has no line to show it.
        List<Point> dots = stretches.stream()
                .filter(points -> marked || points.size() == 1)
                .flatMap(List::stream)
                .toList();
        return new Curve(
                role, stretches.stream().filter(points -> points.size() > 1).toList(), dots);
    }

    /** The bars, and an upright line for each mean that lies among them. */
    private static List<Curve> curves(Histogram bars, Frame frame) {
        List<List<Point>> outlines = IntStream.range(0, bars.shares().size())
                .filter(i -> bars.shares().get(i) > 0)
                .mapToObj(i -> {
                    double left = frame.x(bars.low() + (i + BAR_MARGIN) * bars.width());
                    double right = frame.x(bars.low() + (i + 1 - BAR_MARGIN) * bars.width());
                    double top = frame.y(bars.shares().get(i));
                    return List.of(
                            new Point(left, frame.y(0)),
                            new Point(left, top),
                            new Point(right, top),
                            new Point(right, frame.y(0)));
                })
                .toList();
        BiFunction<Role, DoubleStream, Stream<Curve>> upright =
                (role, means) -> means.filter(mean -> isAmong(bars, mean))
                        .mapToObj(mean -> new Curve(
                                role,
                                List.of(List.of(
                                        new Point(frame.x(mean), frame.area().bottom),
                                        new Point(frame.x(mean), frame.area().top))),
                                List.of()));
        return Stream.of(
                        Stream.of(new Curve(Role.BARS, outlines, List.of())),
                        upright.apply(Role.MEAN, DoubleStream.of(bars.mean())),
                        upright.apply(Role.CLOSED_FORM, bars.exactMean().stream()))
                .flatMap(some -> some)
                .toList();
    }

    static boolean isAmong(Histogram bars, double mean) {
        return mean >= bars.low() && mean <= bars.high();
    }

    /** In as many rows as it takes. */
    private static List<Key> legend(Plot plot, double left, double right, Lettering font) {
        List<Key> keys = new ArrayList<>();
        double x = left;
        double y = GAP + font.lineHeight() / 2;
        for (Map.Entry<Role, String> key : LegendWords.of(plot).entrySet()) {
            String text = key.getValue();
            double width = font.width().applyAsDouble(text);
            if (x > left && x + 4 * GAP + width > right) {
                x = left;
                y += font.lineHeight();
            }
            Line sample = new Line(new Point(x, y), new Point(x + 3 * GAP, y));
            keys.add(new Key(key.getKey(), sample, font.label(text, x + 4 * GAP + width / 2, y)));
            x += 6 * GAP + width;
        }
        return List.copyOf(keys);
    }
}
