package org.unsolvable.lang.ui.assist;

import java.util.function.Consumer;
import org.eclipse.ui.texteditor.ITextEditor;
import org.unsolvable.lang.frontend.text.QuickFix;
import org.unsolvable.lang.ui.session.Edits;

/** Something to do in an editor, offered there and in the Problems view alike. */
record Fix(String title, Consumer<ITextEditor> action) {
    static final Fix GENERATE = new Fix("Generate solvable loop", GenerateJob::start);

    /** Does nothing if the editor no longer holds the text that the edits were made for. */
    static Fix editing(QuickFix fix, String text) {
        return new Fix(fix.title(), editor -> {
            if (editor.getDocumentProvider()
                    .getDocument(editor.getEditorInput())
                    .get()
                    .equals(text)) {
                Edits.apply(editor, fix.edits());
            }
        });
    }
}
