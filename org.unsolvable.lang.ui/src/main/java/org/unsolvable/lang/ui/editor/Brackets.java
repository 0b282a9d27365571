package org.unsolvable.lang.ui.editor;

import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Matches round brackets and the braces of a choice. */
public final class Brackets extends DefaultCharacterPairMatcher {
    public Brackets() {
        super("(){}".toCharArray(), IDocumentExtension3.DEFAULT_PARTITIONING, true);
    }
}
