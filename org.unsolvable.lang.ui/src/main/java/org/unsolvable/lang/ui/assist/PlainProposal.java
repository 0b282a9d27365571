package org.unsolvable.lang.ui.assist;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;

/** An entry of a popup list that has a label and an action, and nothing more. */
interface PlainProposal extends ICompletionProposal {
    @Override
    default @Nullable Point getSelection(IDocument document) {
        return null;
    }

    @Override
    default @Nullable String getAdditionalProposalInfo() {
        return null;
    }

    @Override
    default @Nullable Image getImage() {
        return null;
    }

    @Override
    default @Nullable IContextInformation getContextInformation() {
        return null;
    }
}
