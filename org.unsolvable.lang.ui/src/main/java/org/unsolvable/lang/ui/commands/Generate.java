package org.unsolvable.lang.ui.commands;

import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;
import org.unsolvable.lang.tools.editor.LoopText;
import org.unsolvable.lang.ui.assist.GenerateJob;

/** The quick fix "Generate solvable loop", from anywhere in the file. */
public final class Generate extends EditorCommand {
    @Override
    void run(ITextEditor editor, LoopText text, ITextSelection selection) {
        GenerateJob.start(editor);
    }
}
