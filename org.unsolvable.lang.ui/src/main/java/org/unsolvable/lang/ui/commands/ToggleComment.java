package org.unsolvable.lang.ui.commands;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.LineIndex;
import org.unsolvable.lang.tools.editor.LoopText;
import org.unsolvable.lang.ui.session.EditorEdits;

/** Comments out the selected lines, or takes the comments away if all have one. Blank lines are left alone. */
public final class ToggleComment extends EditorCommand {
    @Override
    void run(ITextEditor editor, LoopText text, ITextSelection selection) {
        LineIndex index = text.lines();
        List<Integer> lines = IntStream.rangeClosed(selection.getStartLine() + 1, selection.getEndLine() + 1)
                .filter(line -> !index.text(line).isBlank())
                .boxed()
                .toList();
        List<Edit> edits;
        if (lines.stream().allMatch(line -> index.text(line).stripLeading().startsWith("#"))) {
            edits = lines.stream().map(line -> uncomment(index, line)).toList();
        } else {
            int column = lines.stream()
                    .mapToInt(line -> index.indentation(line).length())
                    .min()
                    .orElse(0);
            edits = lines.stream()
                    .map(line -> Edit.insert(index.start(line) + column, "# "))
                    .toList();
        }
        if (EditorEdits.apply(editor, edits) && selection.getLength() > 0) {
            int start = index.start(selection.getStartLine() + 1);
            int growth = edits.stream()
                    .mapToInt(edit -> edit.text().length() - edit.length())
                    .sum();
            editor.selectAndReveal(start, index.end(selection.getEndLine() + 1) + growth - start);
        }
    }

    private static Edit uncomment(LineIndex index, int line) {
        int column = index.text(line).indexOf('#');
        return new Edit(index.start(line) + column, index.text(line).startsWith("# ", column) ? 2 : 1, "");
    }
}
