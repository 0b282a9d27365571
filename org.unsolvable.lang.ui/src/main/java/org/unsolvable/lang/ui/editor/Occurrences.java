package org.unsolvable.lang.ui.editor;

import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.unsolvable.lang.ui.problems.OwnAnnotations;
import org.unsolvable.lang.ui.session.EditorSession;

/** Marks every use of the name at the cursor, and assignments apart from reads. */
public final class Occurrences extends SessionFollower {
    static final String READ = "org.unsolvable.lang.ui.read";
    static final String WRITE = "org.unsolvable.lang.ui.write";

    @Override
    void follow(ProjectionViewer viewer, EditorSession session) {
        OwnAnnotations marks = new OwnAnnotations(viewer);
        Runnable update = () -> marks.replace(session.text().occurrences(viewer.getSelectedRange().x).stream()
                .map(use -> new OwnAnnotations.Mark(use.write() ? WRITE : READ, null, use.span())));
        viewer.addPostSelectionChangedListener(event -> update.run());
        session.addListener(update);
    }
}
