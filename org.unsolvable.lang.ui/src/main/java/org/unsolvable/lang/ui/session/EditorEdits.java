package org.unsolvable.lang.ui.session;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.unsolvable.lang.frontend.text.Edit;

/** Applies the language's edits to a document. */
public final class EditorEdits {
    private EditorEdits() {}

    /** As one step for Undo. Returns false, having changed nothing, if the editor's file may not be changed. */
    public static boolean apply(ITextEditor editor, List<Edit> edits) {
        if (editor instanceof ITextEditorExtension2 guarded && !guarded.validateEditorInputState()) {
            return false;
        }
        MultiTextEdit all = new MultiTextEdit();
        edits.forEach(edit -> all.addChild(new ReplaceEdit(edit.offset(), edit.length(), edit.text())));
        IRewriteTarget target = editor.getAdapter(IRewriteTarget.class);
        target.beginCompoundChange();
        try {
            all.apply(target.getDocument());
            return true;
        } catch (BadLocationException e) {
            throw new IllegalStateException("the edits are not for this text", e);
        } finally {
            target.endCompoundChange();
        }
    }
}
