package org.unsolvable.lang.ui.workbench;

import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;

/** The size of the window in a new workspace. Eclipse's own, 1024 by 768, clips the views. */
final class FirstWindow {
    /** More than this only adds empty space. */
    private static final int WIDTH = 1600;

    private static final int HEIGHT = 1000;

    private FirstWindow() {}

    static void fit(Shell shell) {
        shell.setBounds(boundsOn(shell.getMonitor().getClientArea()));
    }

    static Rectangle boundsOn(Rectangle screen) {
        int width = Math.min(WIDTH, screen.width);
        int height = Math.min(HEIGHT, screen.height);
        return new Rectangle(
                screen.x + (screen.width - width) / 2, screen.y + (screen.height - height) / 2, width, height);
    }
}
