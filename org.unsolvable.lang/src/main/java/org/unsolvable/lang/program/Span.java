package org.unsolvable.lang.program;

/** A stretch of the source text, in Java chars. Lines count from 1. */
public record Span(int offset, int length, int line) {
    /** For a message about the file as a whole. */
    public static final Span START = new Span(0, 0, 1);

    public int end() {
        return offset + length;
    }
}
