package org.unsolvable.lang.tools.editor;

import org.unsolvable.lang.program.Span;

/** A stretch of text to colour. */
public record Highlight(Span span, Style style) {
    /** The classes of tokens. Operators and brackets have none. */
    public enum Style {
        KEYWORD,
        NUMBER,
        COMMENT,
        DRAW,
        FUNCTION,
        VARIABLE,
        PARAMETER,
        DEFECTIVE
    }
}
