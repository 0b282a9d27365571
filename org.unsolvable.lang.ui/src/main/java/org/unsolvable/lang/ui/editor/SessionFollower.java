package org.unsolvable.lang.ui.editor;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.ui.session.EditorSession;

/** A feature that the Generic Editor installs as a reconciler, and that follows the viewer's session. */
abstract class SessionFollower implements IReconciler {
    @Override
    public final void install(ITextViewer viewer) {
        EditorSession.of(viewer).ifPresent(session -> follow((ProjectionViewer) viewer, session));
    }

    abstract void follow(ProjectionViewer viewer, EditorSession session);

    /** Its listeners end with the viewer. */
    @Override
    public final void uninstall() {}

    @Override
    public final @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }
}
