package org.unsolvable.lang.tools.editor;

import java.util.List;
import org.unsolvable.lang.program.Span;

/**
 * A proposal to put {@code text} in the place of what has been typed.
 *
 * @param text already indented for its place
 * @param fields the stretches of {@code text} that the user fills in, in order
 */
public record Completion(String label, String detail, Kind kind, Span replaced, String text, List<Span> fields) {
    /** What is proposed. */
    public enum Kind {
        VARIABLE,
        PARAMETER,
        DRAW,
        FUNCTION,
        KEYWORD,
        TEMPLATE
    }
}
