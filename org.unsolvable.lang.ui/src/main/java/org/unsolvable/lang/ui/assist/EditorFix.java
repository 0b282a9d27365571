package org.unsolvable.lang.ui.assist;

import java.util.function.Consumer;
import org.eclipse.ui.texteditor.ITextEditor;
import org.unsolvable.lang.frontend.text.QuickFix;
import org.unsolvable.lang.ui.session.EditorEdits;

/** Something to do in an editor, offered there and in the Problems view alike. */
record EditorFix(String title, Consumer<ITextEditor> action) {
    static final EditorFix GENERATE = new EditorFix("Generate solvable loop", GenerateJob::start);

    /** Does nothing if the editor no longer holds the text that the edits were made for. */
    static EditorFix editing(QuickFix fix, String text) {
        return new EditorFix(fix.title(), editor -> {
            if (editor.getDocumentProvider()
                    .getDocument(editor.getEditorInput())
                    .get()
                    .equals(text)) {
                EditorEdits.apply(editor, fix.edits());
            }
        });
    }
}
