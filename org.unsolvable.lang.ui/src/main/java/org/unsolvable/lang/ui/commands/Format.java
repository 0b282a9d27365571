package org.unsolvable.lang.ui.commands;

import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;
import org.unsolvable.lang.tools.editor.LoopText;
import org.unsolvable.lang.ui.assist.Indentation;
import org.unsolvable.lang.ui.session.EditorEdits;

/** Formats the whole file. */
public final class Format extends EditorCommand {
    @Override
    void run(ITextEditor editor, LoopText text, ITextSelection selection) {
        EditorEdits.apply(editor, text.format(Indentation.UNIT));
    }
}
