package org.unsolvable.lang.ui.views;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.unsolvable.lang.ui.harness.Widgets;
import org.unsolvable.lang.ui.harness.WorkbenchCase;

/** Opens a view afresh for each test, so that none inherits another's fields. */
abstract class ViewCase<V extends FollowingView> extends WorkbenchCase {
    private final String id;
    private final Class<V> type;
    V view;

    ViewCase(String id, Class<V> type) {
        this.id = id;
        this.type = type;
    }

    @BeforeEach
    void showView() throws PartInitException {
        view = type.cast(page().showView(id));
    }

    @AfterEach
    void renewView() throws PartInitException {
        page().hideView(view);
        page().showView(id, null, IWorkbenchPage.VIEW_CREATE);
    }

    <T extends Control> List<T> widgets(Class<T> kind) {
        return Widgets.all(view.root(), kind);
    }

    void awaitStatus(String part) {
        await("the status '" + part + "'", () -> view.status().contains(part));
    }

    static void select(Control field) {
        field.notifyListeners(SWT.Selection, new Event());
    }

    /** How many pixels of the control, as it is painted, have this colour. */
    static long pixels(Control control, Color colour) {
        Image image = new Image(control.getDisplay(), control.getSize().x, control.getSize().y);
        GC gc = new GC(image);
        Event paint = new Event();
        paint.gc = gc;
        control.notifyListeners(SWT.Paint, paint);
        gc.dispose();
        ImageData data = image.getImageData();
        image.dispose();
        return IntStream.range(0, data.width * data.height)
                .filter(i -> data.palette
                        .getRGB(data.getPixel(i % data.width, i / data.width))
                        .equals(colour.getRGB()))
                .count();
    }
}
