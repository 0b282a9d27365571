package org.unsolvable.lang.ui.commands;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.tools.editor.LoopText;
import org.unsolvable.lang.tools.editor.Occurrence;
import org.unsolvable.lang.tools.editor.Renaming;
import org.unsolvable.lang.ui.session.EditorEdits;
import org.unsolvable.lang.ui.session.EditorSession;

/** Asks for a new name for the variable or parameter at the cursor, and says why where one will not do. */
public final class Rename extends EditorCommand {
    @Override
    void run(ITextEditor editor, LoopText text, ITextSelection selection) {
        int offset = selection.getOffset();
        List<Occurrence> occurrences = text.occurrences(offset);
        if (occurrences.isEmpty()) {
            editor.getAdapter(IEditorStatusLine.class)
                    .setMessage(true, "Put the cursor on a variable or a parameter to rename it.", null);
            return;
        }
        Span span = occurrences.get(0).span();
        String name = text.text().substring(span.offset(), span.end());
        InputDialog dialog = new InputDialog(
                editor.getSite().getShell(),
                "Rename",
                "New name for " + name + ":",
                name,
                wanted -> objection(text.rename(offset, wanted)).orElse(null));
        // The file may have been reloaded while the dialog was open.
        if (dialog.open() == Window.OK
                && EditorSession.of(editor)
                        .filter(session -> session.text().text().equals(text.text()))
                        .isPresent()) {
            EditorEdits.apply(editor, edits(text.rename(offset, dialog.getValue())));
        }
    }

    private static Optional<String> objection(Renaming renaming) {
        return renaming.accept(new Renaming.Visitor<Optional<String>>() {
            @Override
            public Optional<String> done(Renaming.Done done) {
                return Optional.empty();
            }

            @Override
            public Optional<String> refused(Renaming.Refused refused) {
                return Optional.of(refused.reason());
            }
        });
    }

    private static List<Edit> edits(Renaming renaming) {
        return renaming.accept(new Renaming.Visitor<List<Edit>>() {
            @Override
            public List<Edit> done(Renaming.Done done) {
                return done.edits();
            }

            @Override
            public List<Edit> refused(Renaming.Refused refused) {
                return List.of();
            }
        });
    }
}
