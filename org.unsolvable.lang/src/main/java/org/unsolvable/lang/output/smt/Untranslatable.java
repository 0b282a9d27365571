package org.unsolvable.lang.output.smt;

import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Span;

/** Says which part of a loop has no counterpart in SMT-LIB's real arithmetic. */
public final class Untranslatable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Span span;

    Untranslatable(String why, Span span) {
        super(why, null, false, false);
        this.span = span;
    }

    public Diagnostic diagnostic() {
        return Diagnostic.error("no-smt", "no SMT conditions can be written: " + getMessage(), span);
    }
}
