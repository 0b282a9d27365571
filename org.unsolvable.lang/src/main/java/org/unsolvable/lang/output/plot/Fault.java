package org.unsolvable.lang.output.plot;

import org.unsolvable.lang.program.Span;

/** Stops a run in which an operation lacks what it needs. The message is a clause. */
final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Fault(String what, Span place) {
        super("line " + place.line() + " " + what, null, false, false);
    }
}
