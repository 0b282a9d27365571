package org.unsolvable.lang.ui.commands;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.ui.session.EditorSession;

/** F3 and Ctrl+click lead from a variable to its assignment. */
public final class AssignmentLinks extends AbstractHyperlinkDetector {
    @Override
    public IHyperlink @Nullable [] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        return EditorSession.of(viewer)
                .map(EditorSession::text)
                .flatMap(text -> text.targetAt(region.getOffset())
                        .flatMap(from ->
                                text.assignment(region.getOffset()).map(to -> new Link(viewer, from.span(), to))))
                .map(link -> new IHyperlink[] {link})
                .orElse(null);
    }

    private record Link(ITextViewer viewer, Span from, Span to) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(from.offset(), from.length());
        }

        @Override
        public @Nullable String getTypeLabel() {
            return null;
        }

        @Override
        public String getHyperlinkText() {
            return "Go to Assignment";
        }

        @Override
        public void open() {
            viewer.setSelectedRange(to.offset(), to.length());
            viewer.revealRange(to.offset(), to.length());
        }
    }
}
