package org.unsolvable.lang.ui.assist;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.tools.editor.LoopText;

/** Indents a new line, and puts end, else and elif below their head once their line is finished. */
public final class Indentation implements IAutoEditStrategy {
    public static final String UNIT = "    ";

    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        boolean enter = Arrays.asList(document.getLegalLineDelimiters()).contains(command.text);
        if (!enter && !":".equals(command.text)) {
            return;
        }
        String text = document.get();
        int end = command.offset + command.length;
        while (enter && end < text.length() && " \t".indexOf(text.charAt(end)) >= 0) {
            end++;
        }
        String before = text.substring(0, command.offset) + (enter ? "" : ":");
        String after = text.substring(end);
        int from = command.offset;
        Optional<Edit> realigned = LoopText.of(before + after)
                .realign(command.offset)
                .filter(edit -> edit.offset() + edit.length() < command.offset);
        if (realigned.isPresent()) {
            from = realigned.get().offset();
            before = Edit.apply(List.of(realigned.get()), before);
        }
        String newLine =
                enter ? command.text + LoopText.of(before + after).indentationAfter(before.length(), UNIT) : "";
        command.text = before.substring(from) + newLine;
        command.offset = from;
        command.length = end - from;
    }
}
