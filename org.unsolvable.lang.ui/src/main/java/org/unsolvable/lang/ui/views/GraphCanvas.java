package org.unsolvable.lang.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.unsolvable.lang.output.graph.Diagram;
import org.unsolvable.lang.output.graph.Drawing;

/** Paints a drawing, and reports clicks on its boxes. Until the user zooms, it fits its space as far as it stays legible. */
final class GraphCanvas {
    private static final double SMALLEST_SCALE = 0.6;
    private static final double LARGEST_SCALE = 1.5;
    private static final double SMALLEST_ZOOM = 0.05;
    private static final double LARGEST_ZOOM = 4;
    private static final double ZOOM_STEP = 1.25;

    /** GTK cannot paint a larger widget. */
    private static final double MOST_PIXELS = 30_000;

    /** Curves are drawn in finer units than pixels, since SWT takes only whole coordinates. */
    private static final float FINE = 8;

    private final ScrolledComposite scroller;
    private final Canvas canvas;
    private Optional<Drawing> drawing = Optional.empty();
    private OptionalDouble zoom = OptionalDouble.empty();
    private boolean current;

    GraphCanvas(Composite parent, Consumer<Diagram.Box> clicked) {
        scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(scroller);
        canvas = new Canvas(scroller, SWT.DOUBLE_BUFFERED);
        scroller.setContent(canvas);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        canvas.addPaintListener(event -> drawing.ifPresent(shown -> paint(event.gc, shown)));
        canvas.addListener(SWT.MouseVerticalWheel, event -> {
            if ((event.stateMask & SWT.MOD1) != 0) {
                event.doit = false;
                zoomBy(Integer.signum(event.count), new Point(event.x, event.y));
            }
        });
        canvas.addListener(SWT.Resize, event -> canvas.redraw());
        canvas.addListener(
                SWT.MouseUp,
                event -> boxAt(event).filter(box -> event.button == 1).ifPresent(clicked));
        canvas.addListener(
                SWT.MouseMove,
                event -> canvas.setCursor(
                        boxAt(event).isPresent() ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null));
    }

    Canvas control() {
        return canvas;
    }

    Optional<Drawing> drawing() {
        return drawing;
    }

    void show(Optional<Drawing> next, boolean isCurrent) {
        drawing = next;
        current = isCurrent;
        resize();
    }

    /** About the middle of what is visible. */
    void zoomBy(int steps) {
        Rectangle visible = scroller.getClientArea();
        zoomBy(
                steps,
                new Point(scroller.getOrigin().x + visible.width / 2, scroller.getOrigin().y + visible.height / 2));
    }

    /** What is under the pixel stays there, as far as scrolling allows. */
    private void zoomBy(int steps, Point pixel) {
        if (drawing.isPresent()) {
            Drawing.Point fixed = pointAt(pixel);
            Point origin = scroller.getOrigin();
            zoom = OptionalDouble.of(
                    Math.max(SMALLEST_ZOOM, Math.min(LARGEST_ZOOM, scale() * Math.pow(ZOOM_STEP, steps))));
            resize();
            Point moved = pixel(fixed);
            scroller.setOrigin(origin.x + moved.x - pixel.x, origin.y + moved.y - pixel.y);
        }
    }

    void zoomToFit() {
        drawing.ifPresent(shown -> zoom = OptionalDouble.of(fitting(shown, scroller.getSize())));
        resize();
    }

    void resetZoom() {
        zoom = OptionalDouble.empty();
    }

    private void resize() {
        double least = paintable(zoom.orElse(SMALLEST_SCALE));
        scroller.setMinSize(drawing.map(
                        shown -> new Point((int) (least * shown.width()), (int) (least * shown.height())))
                .orElse(new Point(0, 0)));
        canvas.redraw();
    }

    /** Where a point of the drawing is on the canvas. */
    Point pixel(Drawing.Point point) {
        Drawing.Point place = place(point);
        return new Point((int) Math.round(place.x()), (int) Math.round(place.y()));
    }

    double scale() {
        Drawing shown = drawing.orElseThrow();
        Point size = canvas.getSize();
        return paintable(zoom.orElse(Math.max(SMALLEST_SCALE, fitting(shown, size))));
    }

    private static double fitting(Drawing shown, Point size) {
        return Math.min(LARGEST_SCALE, Math.min(size.x / shown.width(), size.y / shown.height()));
    }

    private double paintable(double scale) {
        return drawing.map(shown -> Math.min(scale, MOST_PIXELS / Math.max(shown.width(), shown.height())))
                .orElse(scale);
    }

    private Drawing.Point place(Drawing.Point point) {
        Drawing shown = drawing.orElseThrow();
        return new Drawing.Point(
                canvas.getSize().x / 2.0 + scale() * (point.x() - shown.width() / 2),
                canvas.getSize().y / 2.0 + scale() * (point.y() - shown.height() / 2));
    }

    private Drawing.Point pointAt(Point pixel) {
        Drawing.Point origin = place(new Drawing.Point(0, 0));
        return new Drawing.Point((pixel.x - origin.x()) / scale(), (pixel.y - origin.y()) / scale());
    }

    private Optional<Diagram.Box> boxAt(Event event) {
        return drawing.flatMap(shown -> {
            Drawing.Point point = pointAt(new Point(event.x, event.y));
            return shown.nodes().stream()
                    .filter(node -> node.contains(point))
                    .findFirst()
                    .map(Drawing.Node::box);
        });
    }

    private void paint(GC gc, Drawing shown) {
        Inks inks = Inks.of(canvas, !current);
        gc.setAntialias(SWT.ON);
        Transform fine = new Transform(gc.getDevice());
        fine.scale(1 / FINE, 1 / FINE);
        gc.setTransform(fine);
        shown.arrows().forEach(arrow -> paint(gc, arrow, inks));
        gc.setTransform(null);
        fine.dispose();
        gc.setLineAttributes(new LineAttributes(1));
        withFont(
                gc,
                0.8,
                () -> shown.arrows().forEach(arrow -> {
                    gc.setForeground(arrow.edge().inDefect() ? inks.defect() : inks.text());
                    centred(gc, arrow.letter(), arrow.label());
                }));
        withFont(gc, 1, () -> shown.nodes().forEach(node -> paint(gc, node, inks)));
    }

    private void paint(GC gc, Drawing.Arrow arrow, Inks inks) {
        Color colour = arrow.edge().inDefect() ? inks.defect() : inks.text();
        gc.setForeground(colour);
        gc.setBackground(colour);
        boolean solid = arrow.edge().nonLinear();
        gc.setLineAttributes(new LineAttributes(
                (solid ? 2 : 1) * FINE,
                SWT.CAP_FLAT,
                SWT.JOIN_ROUND,
                solid ? SWT.LINE_SOLID : SWT.LINE_CUSTOM,
                solid ? null : new float[] {5 * FINE, 3 * FINE},
                0,
                10));
        gc.drawPolyline(fineCoordinates(arrow.path()));
        gc.fillPolygon(fineCoordinates(arrow.head()));
    }

    private int[] fineCoordinates(List<Drawing.Point> points) {
        return points.stream()
                .map(this::place)
                .flatMapToInt(point -> IntStream.of((int) (FINE * point.x()), (int) (FINE * point.y())))
                .toArray();
    }

    private void paint(GC gc, Drawing.Node node, Inks inks) {
        Point centre = pixel(node.centre());
        int width = (int) Math.round(scale() * node.width());
        int height = (int) Math.round(scale() * node.height());
        gc.setBackground(node.box().defective() ? inks.warm(0.3) : inks.background());
        gc.setForeground(inks.text());
        gc.fillRoundRectangle(centre.x - width / 2, centre.y - height / 2, width, height, height, height);
        gc.drawRoundRectangle(centre.x - width / 2, centre.y - height / 2, width, height, height, height);
        if (node.box().isFolded()) {
            int gap = (int) Math.ceil(3 * scale());
            int inner = height - 2 * gap;
            gc.drawRoundRectangle(
                    centre.x - width / 2 + gap, centre.y - height / 2 + gap, width - 2 * gap, inner, inner, inner);
        }
        centred(gc, node.box().name(), node.centre());
    }

    private void centred(GC gc, String text, Drawing.Point centre) {
        Point extent = gc.stringExtent(text);
        gc.drawString(text, pixel(centre).x - extent.x / 2, pixel(centre).y - extent.y / 2, true);
    }

    private void withFont(GC gc, double size, Runnable painting) {
        int points = (int) Math.round(
                size * scale() * Drawing.FONT_SIZE * 72 / gc.getDevice().getDPI().y);
        Font font = FontDescriptor.createFrom(canvas.getFont())
                .setHeight(Math.max(1, points))
                .createFont(gc.getDevice());
        gc.setFont(font);
        painting.run();
        gc.setFont(null);
        font.dispose();
    }
}
