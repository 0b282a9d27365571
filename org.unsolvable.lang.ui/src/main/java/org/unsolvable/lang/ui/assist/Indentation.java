package org.unsolvable.lang.ui.assist;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.tools.editor.LoopText;

/** Indents a new line, and puts end, else and elif below their head as they are typed. */
public final class Indentation implements IAutoEditStrategy {
    public static final String UNIT = "    ";

    private static final Set<String> CLOSING_WORDS = Set.of("end", "else", "elif");

    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        boolean enter = Arrays.asList(document.getLegalLineDelimiters()).contains(command.text);
        if (enter || ":".equals(command.text)) {
            finishLine(document.get(), command, enter);
        } else if (command.text != null
                && command.text.length() == 1
                && Character.isUnicodeIdentifierPart(command.text.charAt(0))) {
            continueWord(document.get(), command);
        }
    }

    private static void finishLine(String text, DocumentCommand command, boolean enter) {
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

    /** A line that moved left at "end" moves back if the word goes on, as in "endpoint". */
    private static void continueWord(String text, DocumentCommand command) {
        int start =
                Math.max(text.lastIndexOf('\n', command.offset - 1), text.lastIndexOf('\r', command.offset - 1)) + 1;
        int end = command.offset + command.length;
        String word = text.substring(start, command.offset).stripLeading();
        String longer = word + command.text;
        if (!CLOSING_WORDS.contains(word) && !CLOSING_WORDS.contains(longer)
                || !text.substring(end).lines().findFirst().orElse("").isBlank()) {
            return;
        }
        Optional<String> indentation = CLOSING_WORDS.contains(longer)
                ? LoopText.of(text.substring(0, command.offset) + command.text)
                        .realign(start)
                        .map(Edit::text)
                : Optional.of(LoopText.of(text.substring(0, start)).indentationAfter(start, UNIT));
        indentation.ifPresent(blanks -> {
            command.text = blanks + longer;
            command.offset = start;
            command.length = end - start;
        });
    }
}
