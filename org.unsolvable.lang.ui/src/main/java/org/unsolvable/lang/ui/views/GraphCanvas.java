package org.unsolvable.lang.ui.views;

import java.util.List;
import java.util.Optional;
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
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.unsolvable.lang.output.graph.Drawing;

/** Paints a drawing to fit its space, scrolling where that would make it illegible, and reports clicks on variables. */
final class GraphCanvas {
    private static final double SMALLEST_SCALE = 0.6;
    private static final double LARGEST_SCALE = 1.5;

    /** Curves are drawn in finer units than pixels, since SWT takes only whole coordinates. */
    private static final float FINE = 8;

    private final ScrolledComposite scroller;
    private final Canvas canvas;
    private Optional<Drawing> drawing = Optional.empty();
    private boolean current;

    GraphCanvas(Composite parent, Consumer<String> clicked) {
        scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(scroller);
        canvas = new Canvas(scroller, SWT.DOUBLE_BUFFERED);
        scroller.setContent(canvas);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        canvas.addPaintListener(event -> drawing.ifPresent(shown -> paint(event.gc, shown)));
        canvas.addListener(SWT.Resize, event -> canvas.redraw());
        canvas.addListener(
                SWT.MouseUp,
                event -> variableAt(event).filter(name -> event.button == 1).ifPresent(clicked));
        canvas.addListener(
                SWT.MouseMove,
                event -> canvas.setCursor(
                        variableAt(event).isPresent() ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null));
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
        scroller.setMinSize((int) (SMALLEST_SCALE * next.map(Drawing::width).orElse(0.0)), (int)
                (SMALLEST_SCALE * next.map(Drawing::height).orElse(0.0)));
        canvas.redraw();
    }

    /** Where a point of the drawing is on the canvas. */
    Point pixel(Drawing.Point point) {
        Drawing.Point place = place(point);
        return new Point((int) Math.round(place.x()), (int) Math.round(place.y()));
    }

    private double scale() {
        Drawing shown = drawing.orElseThrow();
        Point size = canvas.getSize();
        return Math.max(
                SMALLEST_SCALE, Math.min(LARGEST_SCALE, Math.min(size.x / shown.width(), size.y / shown.height())));
    }

    private Drawing.Point place(Drawing.Point point) {
        Drawing shown = drawing.orElseThrow();
        return new Drawing.Point(
                canvas.getSize().x / 2.0 + scale() * (point.x() - shown.width() / 2),
                canvas.getSize().y / 2.0 + scale() * (point.y() - shown.height() / 2));
    }

    private Optional<String> variableAt(Event event) {
        return drawing.flatMap(shown -> {
            Drawing.Point origin = place(new Drawing.Point(0, 0));
            Drawing.Point point = new Drawing.Point((event.x - origin.x()) / scale(), (event.y - origin.y()) / scale());
            return shown.nodes().stream()
                    .filter(node -> node.contains(point))
                    .findFirst()
                    .map(node -> node.variable().name());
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
        gc.setBackground(node.variable().defective() ? inks.warm(0.3) : inks.background());
        gc.setForeground(inks.text());
        gc.fillRoundRectangle(centre.x - width / 2, centre.y - height / 2, width, height, height, height);
        gc.drawRoundRectangle(centre.x - width / 2, centre.y - height / 2, width, height, height, height);
        centred(gc, node.variable().name(), node.centre());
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
