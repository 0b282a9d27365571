package org.unsolvable.lang.output.text;

import java.util.Locale;
import java.util.stream.Collectors;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Span;

/** The text of a file, for turning offsets into columns and diagnostics into messages with a caret. */
public record SourceText(String name, String text) {
    private static final int CONTEXT = 60;

    /** From 1, in code points; a tab counts as one. */
    public int column(Span span) {
        int offset = offset(span);
        return text.codePointCount(lineStart(offset), offset) + 1;
    }

    /** {@code file:line:column: severity: message}, then the line and a caret. */
    public String describe(Diagnostic diagnostic) {
        Span span = diagnostic.span();
        String head = "%s:%d:%d: %s: %s"
                .formatted(name, span.line(), column(span), severity(diagnostic), diagnostic.message());
        return PlainText.printable(head) + "\n" + (span.equals(Span.START) ? "" : excerpt(offset(span)));
    }

    static String severity(Diagnostic diagnostic) {
        return diagnostic.severity().name().toLowerCase(Locale.ROOT);
    }

    private String excerpt(int offset) {
        int start = lineStart(offset);
        int end = offset;
        while (end < text.length() && !isBreak(text.charAt(end))) {
            end++;
        }
        if (text.substring(start, end).isBlank()) {
            return "";
        }
        String before = text.substring(start, offset);
        if (before.codePointCount(0, before.length()) > 2 * CONTEXT) {
            before = "… " + before.substring(before.offsetByCodePoints(before.length(), -CONTEXT));
        }
        String line = before + PlainText.clipped(text.substring(offset, end), 2 * CONTEXT);
        String padding = before.codePoints().mapToObj(SourceText::blank).collect(Collectors.joining());
        return PlainText.printable(line) + "\n" + padding + "^\n";
    }

    /** White space as wide as a terminal draws the character. */
    private static String blank(int c) {
        if (c == '\t') {
            return "\t";
        } else if (Character.getType(c) == Character.NON_SPACING_MARK || Character.getType(c) == Character.FORMAT) {
            return "";
        }
        return switch (Character.UnicodeScript.of(c)) {
            case HAN, HANGUL, HIRAGANA, KATAKANA -> "  ";
            default -> " ";
        };
    }

    private int offset(Span span) {
        return Math.min(span.offset(), text.length());
    }

    private int lineStart(int offset) {
        int start = offset;
        while (start > 0 && !isBreak(text.charAt(start - 1))) {
            start--;
        }
        return start == 0 && offset > 0 && text.charAt(0) == '\uFEFF' ? 1 : start;
    }

    private static boolean isBreak(char c) {
        return c == '\n' || c == '\r';
    }
}
