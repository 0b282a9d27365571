package org.unsolvable.lang.frontend.text;

import java.util.List;
import org.unsolvable.lang.program.Span;

/** Puts {@code text} in the place of a stretch of the source. */
public record Edit(int offset, int length, String text) {
    public static Edit insert(int offset, String text) {
        return new Edit(offset, 0, text);
    }

    public static Edit replace(Span span, String text) {
        return new Edit(span.offset(), span.length(), text);
    }

    public static Edit between(int from, int to, String text) {
        return new Edit(from, to - from, text);
    }

    /** Applies edits that are in the order of the source and do not overlap, as all lists of edits are. */
    public static String apply(List<Edit> edits, String source) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Edit edit : edits) {
            result.append(source, done, edit.offset).append(edit.text);
            done = edit.offset + edit.length;
        }
        return result.append(source, done, source.length()).toString();
    }
}
