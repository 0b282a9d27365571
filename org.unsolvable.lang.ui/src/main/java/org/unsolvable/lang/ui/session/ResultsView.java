package org.unsolvable.lang.ui.session;

import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.unsolvable.lang.report.Report;

/** The way from the editor to the Invariants view, on which the editor must not depend. */
public final class ResultsView {
    public static final String ID = "org.unsolvable.lang.ui.views.invariants";

    private ResultsView() {}

    /** The view follows the caret, so that is moved to this place of the active editor if it is in another loop. */
    public static void show(IWorkbenchPage page, int offset) {
        ITextEditor editor = Adapters.adapt(page.getActiveEditor(), ITextEditor.class);
        EditorSession.of(editor)
                .filter(session -> session.state()
                        .currentReport()
                        .map(Report::nesting)
                        .filter(loops -> loops.loopAt(offset) != loops.loopAt(session.caret()))
                        .isPresent())
                .ifPresent(session -> editor.selectAndReveal(offset, 0));
        try {
            page.showView(ID);
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
        }
    }
}
