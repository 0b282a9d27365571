package org.unsolvable.lang.ui.assist;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.tools.editor.Completion;

/** Inserts a completion, after which Tab leads through its fields. */
record CompletionOffer(Completion completion)
        implements PlainProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
    @Override
    public String getDisplayString() {
        return getStyledDisplayString().getString();
    }

    @Override
    public StyledString getStyledDisplayString() {
        return new StyledString(completion.label()).append("  " + completion.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public boolean validate(IDocument document, int offset, DocumentEvent event) {
        int start = completion.replaced().offset();
        return offset >= start && completion.text().regionMatches(true, 0, document.get(), start, offset - start);
    }

    @Override
    public void apply(IDocument document) {
        replace(document, completion.replaced().end());
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        int start = completion.replaced().offset();
        int end = start + completion.text().length();
        replace(viewer.getDocument(), offset);
        viewer.setSelectedRange(end, 0);
        if (completion.fields().isEmpty()) {
            return;
        }
        try {
            LinkedModeModel model = new LinkedModeModel();
            for (Span field : completion.fields()) {
                LinkedPositionGroup group = new LinkedPositionGroup();
                group.addPosition(new LinkedPosition(viewer.getDocument(), start + field.offset(), field.length()));
                model.addGroup(group);
            }
            model.forceInstall();
            LinkedModeUI fields = new EditorLinkedModeUI(model, viewer);
            fields.setExitPosition(viewer, end, 0, Integer.MAX_VALUE);
            fields.enter();
        } catch (BadLocationException e) {
            throw new IllegalStateException("a field lies outside its completion", e);
        }
    }

    private void replace(IDocument document, int end) {
        int start = completion.replaced().offset();
        try {
            document.replace(start, end - start, completion.text());
        } catch (BadLocationException e) {
            throw new IllegalStateException("the completion is not for this text", e);
        }
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {}

    @Override
    public void unselected(ITextViewer viewer) {}
}
