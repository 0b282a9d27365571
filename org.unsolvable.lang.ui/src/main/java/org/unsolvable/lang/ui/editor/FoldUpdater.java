package org.unsolvable.lang.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.unsolvable.lang.frontend.text.LineIndex;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.tools.editor.LoopText;
import org.unsolvable.lang.ui.session.EditorSession;

/** Folds blocks and runs of comments. A fold that is still there after an edit stays as the user left it. */
public final class FoldUpdater extends SessionFollower {
    @Override
    void follow(ProjectionViewer viewer, EditorSession session) {
        session.addListener(() -> {
            if (viewer.getProjectionAnnotationModel() != null
                    && session.state().messages().isPresent()) {
                update(viewer.getProjectionAnnotationModel(), session.text());
            }
        });
    }

    private static void update(ProjectionAnnotationModel model, LoopText text) {
        Set<Position> wanted =
                text.folds().stream().map(span -> wholeLines(span, text)).collect(Collectors.toSet());
        List<Annotation> gone = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(fold -> {
            if (!wanted.remove(model.getPosition(fold))) {
                gone.add(fold);
            }
        });
        Map<Annotation, Position> added = new HashMap<>();
        wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
        if (!gone.isEmpty() || !added.isEmpty()) {
            model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
        }
    }

    private static Position wholeLines(Span span, LoopText text) {
        LineIndex lines = text.lines();
        int start = lines.start(span.line());
        int last = lines.line(span.end());
        int end = lines.end(last) == text.text().length() ? lines.end(last) : lines.start(last + 1);
        return new Position(start, end - start);
    }
}
