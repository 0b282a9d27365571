package org.unsolvable.lang.tools.editor;

import org.unsolvable.lang.frontend.syntax.Builtins;
import org.unsolvable.lang.program.Distribution;
import org.unsolvable.lang.program.Span;

/** What a hover can speak of. */
public sealed interface Target {
    Span span();

    record Variable(String name, Span span) implements Target {}

    record Parameter(String name, Span span) implements Target {}

    /** The word {@code while}. */
    record Head(Span span) implements Target {}

    /** The span is that of the whole claim, as in its verdict. */
    record Claim(Span span) implements Target {}

    record Draw(Distribution distribution, Span span) implements Target {
        /** How the draw is written, with the names of its arguments. */
        public String signature() {
            return Builtins.signature(distribution);
        }
    }
}
