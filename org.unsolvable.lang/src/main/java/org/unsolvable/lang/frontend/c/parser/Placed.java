package org.unsolvable.lang.frontend.c.parser;

import java.util.List;
import org.unsolvable.lang.program.Span;

/** What the generated tokens inherit: their place in the file. Those of a macro's body have the place of its use. */
class Placed {
    Span span = Span.START;
    boolean afterBlank;

    /** The names of the {@link Attributes} that stood just before it. */
    List<String> attributes = List.of();

    static Span from(Span first, Span last) {
        Span earlier = first.offset() <= last.offset() ? first : last;
        return new Span(earlier.offset(), Math.max(first.end(), last.end()) - earlier.offset(), earlier.line());
    }
}
