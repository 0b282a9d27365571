package org.unsolvable.lang.frontend.text;

import java.util.Arrays;
import org.unsolvable.lang.program.Span;

/** The lines of a text, which LF, CRLF or CR may end. Lines and columns count from 1. */
public final class LineIndex {
    /** Each statement of a line may ask for its indentation, so an endless one would take quadratic time. */
    private static final int LONGEST_INDENTATION = 4 * TextLimits.BRANCHES;

    private final String text;
    private final int[] starts;

    private LineIndex(String text, int[] starts) {
        this.text = text;
        this.starts = starts;
    }

    public static LineIndex of(String text) {
        int[] starts = new int[16];
        int count = 1;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || c == '\r' && !text.startsWith("\n", i + 1)) {
                starts = count < starts.length ? starts : Arrays.copyOf(starts, 2 * count);
                starts[count++] = i + 1;
            }
        }
        return new LineIndex(text, Arrays.copyOf(starts, count));
    }

    public int count() {
        return starts.length;
    }

    public int line(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** Counts code points, as a person would. */
    public int column(int offset) {
        return text.codePointCount(start(line(offset)), offset) + 1;
    }

    public int start(int line) {
        return starts[line - 1];
    }

    /** The offset of the line's break, or of the end of the text. */
    public int end(int line) {
        if (line == starts.length) {
            return text.length();
        }
        return starts[line] - (text.startsWith("\r\n", starts[line] - 2) ? 2 : 1);
    }

    public String text(int line) {
        return text.substring(start(line), end(line));
    }

    /** The blanks that begin a line. */
    public String indentation(int line) {
        int end = start(line);
        int last = Math.min(text.length(), end + LONGEST_INDENTATION);
        while (end < last
                && (text.charAt(end) == '\t' || Character.getType(text.charAt(end)) == Character.SPACE_SEPARATOR)) {
            end++;
        }
        return text.substring(start(line), end);
    }

    /** Whether only blanks come before an offset in its line. */
    public boolean beginsLine(int offset) {
        int start = start(line(offset));
        int at = offset;
        while (at > start && isBlank(text.charAt(at - 1))) {
            at--;
        }
        return at == start;
    }

    /** The line break that the text uses first, for edits to use too. */
    public String lineBreak() {
        return starts.length == 1 ? "\n" : text.substring(end(1), start(2));
    }

    public Span span(int from, int to) {
        return new Span(from, to - from, line(from));
    }

    /** A byte-order mark that an editor has left in the text is blank too. */
    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }
}
