package org.unsolvable.lang.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.unsolvable.lang.output.plot.Axis;
import org.unsolvable.lang.output.plot.Plot;
import org.unsolvable.lang.output.plot.Simulation;

/** Paints a plot: runs in blue, their mean in the text's colour, and the closed form in orange over them. */
final class PlotCanvas {
    private static final int GAP = 6;
    private static final int MOST_MARKED_ITERATIONS = 60;

    private final Canvas canvas;
    private Optional<Plot> plot = Optional.empty();
    private boolean logarithmic;
    private boolean current;

    /** Where the curves go. */
    private record Frame(Rectangle area, Axis across, Axis up) {
        int x(double iteration) {
            return area.x + (int) Math.round(area.width * across.share(iteration));
        }

        int y(double value) {
            return area.y + (int) Math.round(area.height * (1 - up.share(value)));
        }
    }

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
        Frame frame = axes(gc, shown, inks);
        gc.setAntialias(SWT.ON);
        Color runs = inks.cool(shown.runs().size() > 1 ? 0.5 : 1);
        gc.setLineWidth(1);
        shown.runs().forEach(run -> curve(gc, frame, run, runs, shown.runs().size() > 1 ? 0 : 3));
        gc.setLineWidth(2);
        shown.mean().ifPresent(mean -> curve(gc, frame, mean, inks.text(), 3));
        gc.setLineStyle(SWT.LINE_DASH);
        shown.closedForm().ifPresent(form -> curve(gc, frame, form, inks.warm(1), 0));
        gc.setLineStyle(SWT.LINE_SOLID);

        int x = frame.area().x;
        if (!shown.runs().isEmpty()) {
            x = key(gc, x, runs, shown.runs().size() > 1 ? "runs" : "run", inks);
        }
        if (shown.mean().isPresent()) {
            x = key(gc, x, inks.text(), "mean of " + Simulation.RUNS, inks);
        }
        if (shown.closedForm().isPresent()) {
            gc.setLineStyle(SWT.LINE_DASH);
            key(gc, x, inks.warm(1), "closed form", inks);
        }
    }

    private Frame axes(GC gc, Plot shown, Inks inks) {
        Point size = canvas.getSize();
        int line = gc.getFontMetrics().getHeight();
        int height = Math.max(1, size.y - 2 * line - 4 * GAP);
        Axis up = Axis.of(shown, logarithmic);
        List<Double> levels = up.ticks(Math.max(3, height / (2 * line)), false);
        int left = 2 * GAP
                + levels.stream()
                        .mapToInt(level -> gc.stringExtent(Axis.label(level)).x)
                        .max()
                        .orElse(0);
        Rectangle area = new Rectangle(left, line + 2 * GAP, Math.max(1, size.x - left - 3 * GAP), height);
        Frame frame = new Frame(area, new Axis(0, shown.iterations(), false), up);
        Color grid = inks.tint(inks.foreground(), 0.14);
        for (double level : levels) {
            gc.setForeground(grid);
            gc.drawLine(area.x, frame.y(level), area.x + area.width, frame.y(level));
            gc.setForeground(inks.quiet());
            String label = Axis.label(level);
            gc.drawString(label, area.x - GAP - gc.stringExtent(label).x, frame.y(level) - line / 2, true);
        }
        gc.setForeground(inks.quiet());
        for (double iteration : frame.across().ticks(area.width / (3 * line), true)) {
            String label = Axis.label(iteration);
            gc.drawLine(frame.x(iteration), area.y + height, frame.x(iteration), area.y + height + GAP / 2);
            gc.drawString(label, frame.x(iteration) - gc.stringExtent(label).x / 2, area.y + height + GAP, true);
        }
        gc.drawPolyline(new int[] {area.x, area.y, area.x, area.y + height, area.x + area.width, area.y + height});
        return frame;
    }

    private static void curve(GC gc, Frame frame, List<Double> values, Color colour, int dotRadius) {
        gc.setForeground(colour);
        gc.setBackground(colour);
        List<Integer> stretch = new ArrayList<>();
        for (int n = 0; n <= values.size(); n++) {
            if (n < values.size() && Axis.isDrawn(values.get(n))) {
                int x = frame.x(n);
                int y = frame.y(values.get(n));
                stretch.addAll(List.of(x, y));
                if (values.size() <= MOST_MARKED_ITERATIONS + 1) {
                    gc.fillOval(x - dotRadius, y - dotRadius, 2 * dotRadius, 2 * dotRadius);
                }
            } else {
                gc.drawPolyline(stretch.stream().mapToInt(Integer::intValue).toArray());
                stretch.clear();
            }
        }
    }

    /** Draws one entry of the legend at {@code x}, and returns where the next goes. */
    private static int key(GC gc, int x, Color colour, String text, Inks inks) {
        Point extent = gc.stringExtent(text);
        gc.setForeground(colour);
        gc.drawLine(x, GAP + extent.y / 2, x + 3 * GAP, GAP + extent.y / 2);
        gc.setForeground(inks.text());
        gc.drawString(text, x + 4 * GAP, GAP, true);
        return x + 6 * GAP + extent.x;
    }
}
