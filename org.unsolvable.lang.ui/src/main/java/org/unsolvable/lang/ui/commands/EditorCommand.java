package org.unsolvable.lang.ui.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.tools.editor.LoopText;
import org.unsolvable.lang.ui.session.EditorSession;

/** A command on the active loop editor. */
abstract class EditorCommand extends AbstractHandler {
    @Override
    public final @Nullable Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor
                && editor.getSelectionProvider().getSelection() instanceof ITextSelection selection) {
            EditorSession.of(editor).ifPresent(session -> run(editor, session.text(), selection));
        }
        return null;
    }

    abstract void run(ITextEditor editor, LoopText text, ITextSelection selection);
}
