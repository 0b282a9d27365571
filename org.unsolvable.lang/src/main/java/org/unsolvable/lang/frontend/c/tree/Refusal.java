package org.unsolvable.lang.frontend.c.tree;

import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Span;

/** Ends the reading of a C file, at a mistake or at something outside the subset. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Diagnostic diagnostic;

    private Refusal(String code, String message, Span span) {
        super(message, null, false, false);
        diagnostic = Diagnostic.error(code, message, span);
    }

    public static Refusal mistake(String message, Span span) {
        return new Refusal("c-syntax", message, span);
    }

    /** {@code what} is the subject of "… is outside the subset". */
    public static Refusal outside(String what, Span span) {
        return new Refusal("c-subset", what + " is outside the subset of C that can be analysed", span);
    }

    /** The meaning of the file hangs on something that it does not hold. */
    public static Refusal unknown(String message, Span span) {
        return new Refusal("c-subset", message, span);
    }

    public static Refusal limit(String message, Span span) {
        return new Refusal(Diagnostic.LIMIT, message, span);
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
