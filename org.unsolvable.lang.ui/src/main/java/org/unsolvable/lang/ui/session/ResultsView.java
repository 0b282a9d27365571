package org.unsolvable.lang.ui.session;

import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.statushandlers.StatusManager;

/** The way from the editor to the Invariants view, on which the editor must not depend. */
public final class ResultsView {
    public static final String ID = "org.unsolvable.lang.ui.views.invariants";

    private ResultsView() {}

    public static void show(IWorkbenchPage page) {
        try {
            page.showView(ID);
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
        }
    }
}
