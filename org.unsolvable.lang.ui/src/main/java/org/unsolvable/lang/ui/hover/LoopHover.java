package org.unsolvable.lang.ui.hover;

import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.tools.editor.Target;
import org.unsolvable.lang.ui.session.EditorSession;

/** Answers from what the session already knows, so it never waits for an analysis. */
public final class LoopHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    private final EditorSession session;

    public LoopHover(EditorSession session) {
        this.session = session;
    }

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return session.text()
                .targetAt(offset)
                .map(Target::span)
                .map(span -> new Region(span.offset(), span.length()))
                .orElse(new Region(offset, 0));
    }

    @Override
    public @Nullable Object getHoverInfo2(ITextViewer viewer, IRegion region) {
        return Card.at(region.getOffset(), session.text(), session.state()).orElse(null);
    }

    /** Eclipse asks {@link #getHoverInfo2} in its place. */
    @Deprecated
    @Override
    public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
        return null;
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return parent -> CardPopup.over(parent, false);
    }
}
