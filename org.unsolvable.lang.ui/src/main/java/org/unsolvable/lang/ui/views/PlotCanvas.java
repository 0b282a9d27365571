package org.unsolvable.lang.ui.views;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.unsolvable.lang.output.plot.Plot;
import org.unsolvable.lang.output.plot.PlotLayout;
import org.unsolvable.lang.output.plot.PlotLayout.Point;
import org.unsolvable.lang.output.plot.PlotLayout.Role;

/** Paints a plot: runs in blue on the band of their spread, their mean in the text's colour, and what is proved in orange. */
final class PlotCanvas {
    private static final int SWATCH = 8;
    private static final int BAND_ALPHA = 77;
    private static final Set<Role> HEAVY =
            EnumSet.of(Role.MEAN, Role.CLOSED_FORM, Role.BAND, Role.PROVED_VALUE, Role.LIMIT, Role.OTHER_POINT);

    private final Canvas canvas;
    private Optional<Plot> plot = Optional.empty();
    private boolean logarithmic;
    private boolean current;

    PlotCanvas(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(canvas);
        canvas.addPaintListener(event -> plot.ifPresent(shown -> paint(event.gc, shown)));
        canvas.addListener(SWT.Resize, event -> canvas.redraw());
    }

    Canvas control() {
        return canvas;
    }

    Optional<Plot> plot() {
        return plot;
    }

    boolean isLogarithmic() {
        return logarithmic;
    }

    void show(Optional<Plot> next, boolean isLogarithmic, boolean isCurrent) {
        plot = next;
        logarithmic = isLogarithmic;
        current = isCurrent;
        canvas.redraw();
    }

    private void paint(GC gc, Plot shown) {
        Inks inks = Inks.of(canvas, !current);
        PlotLayout.Lettering font =
                new PlotLayout.Lettering(gc.getFontMetrics().getHeight(), text -> gc.stringExtent(text).x);
        PlotLayout layout = PlotLayout.of(shown, logarithmic, canvas.getSize().x, canvas.getSize().y, font);
        gc.setForeground(inks.tint(inks.foreground(), 0.14));
        layout.levels().forEach(level -> line(gc, level.line()));
        gc.setForeground(inks.quiet());
        layout.levels().forEach(level -> label(gc, level.label()));
        for (PlotLayout.Tick step : layout.steps()) {
            line(gc, step.line());
            label(gc, step.label());
        }
        label(gc, layout.across());
        upright(gc, layout.up());
        polyline(gc, layout.area().axes());

        gc.setAntialias(SWT.ON);
        for (PlotLayout.Curve curve : layout.curves()) {
            takePen(gc, curve.role(), inks);
            for (List<Point> stretch : curve.stretches()) {
                if (curve.role() == Role.BAND) {
                    band(gc, stretch);
                } else if (curve.role().isFilled()) {
                    gc.fillPolygon(pixels(stretch));
                } else {
                    polyline(gc, stretch);
                }
            }
            curve.dots().forEach(dot -> dot(gc, curve.role(), dot));
        }
        for (PlotLayout.Key key : layout.legend()) {
            takePen(gc, key.role(), inks);
            if (key.role() == Role.BAND) {
                band(gc, key.swatch());
            } else if (key.role().isDotted()) {
                dot(gc, key.role(), key.sample().middle());
            } else {
                gc.setLineWidth(key.role().isFilled() ? SWATCH : gc.getLineWidth());
                line(gc, key.sample());
            }
            gc.setForeground(inks.text());
            label(gc, key.label());
        }
    }

    private static void takePen(GC gc, Role role, Inks inks) {
        Color colour =
                switch (role) {
                    case SPREAD -> inks.cool(0.15);
                    case ONLY_RUN, ORBIT, SHORT_ORBIT -> inks.cool(1);
                    case ONE_OF_THE_RUNS, BARS -> inks.cool(0.5);
                    case MEAN, STABLE_POINT, OTHER_POINT -> inks.text();
                    case CLOSED_FORM, BAND, PROVED_VALUE, LIMIT -> inks.warm(1);
                    case REGION -> inks.warm(0.22);
                };
        gc.setForeground(colour);
        gc.setBackground(colour);
        gc.setLineWidth(HEAVY.contains(role) ? 2 : 1);
        gc.setLineStyle(role == Role.CLOSED_FORM ? SWT.LINE_DASH : role == Role.LIMIT ? SWT.LINE_DOT : SWT.LINE_SOLID);
    }

    private static void band(GC gc, List<Point> outline) {
        int opaque = gc.getAlpha();
        gc.setAlpha(BAND_ALPHA);
        gc.fillPolygon(pixels(outline));
        gc.setAlpha(opaque);
        gc.drawPolygon(pixels(outline));
    }

    private static void dot(GC gc, Role role, Point centre) {
        int size = pixel(2 * role.dotRadius());
        int left = pixel(centre.x() - size / 2.0);
        int top = pixel(centre.y() - size / 2.0);
        if (role == Role.OTHER_POINT) {
            gc.drawOval(left, top, size, size);
        } else {
            gc.fillOval(left, top, size, size);
        }
    }

    private static void line(GC gc, PlotLayout.Line line) {
        polyline(gc, List.of(line.from(), line.to()));
    }

    private static void polyline(GC gc, List<Point> points) {
        gc.drawPolyline(pixels(points));
    }

    private static int[] pixels(List<Point> points) {
        return points.stream()
                .flatMapToInt(point -> IntStream.of(pixel(point.x()), pixel(point.y())))
                .toArray();
    }

    private static void label(GC gc, PlotLayout.Label label) {
        Point centre = label.centre();
        double height = gc.getFontMetrics().getHeight();
        gc.drawString(label.text(), pixel(centre.x() - label.width() / 2), pixel(centre.y() - height / 2), true);
    }

    /** Turned about its centre, to read upwards. */
    private static void upright(GC gc, PlotLayout.Label label) {
        Transform turn = new Transform(gc.getDevice());
        turn.translate(pixel(label.centre().x()), pixel(label.centre().y()));
        turn.rotate(-90);
        gc.setTransform(turn);
        label(gc, new PlotLayout.Label(label.text(), new Point(0, 0), label.width()));
        gc.setTransform(null);
        turn.dispose();
    }

    private static int pixel(double position) {
        return (int) Math.round(position);
    }
}
