package org.unsolvable.lang.analysis.loop;

import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Span;

/** Ends the compilation of one statement with an error at its place. */
public final class CompileError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Diagnostic diagnostic;

    public CompileError(String code, String message, Span span) {
        super(message, null, false, false);
        diagnostic = Diagnostic.error(code, message, span);
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
