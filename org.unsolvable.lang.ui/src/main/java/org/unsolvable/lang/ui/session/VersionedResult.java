package org.unsolvable.lang.ui.session;

import org.unsolvable.lang.frontend.text.TextShift;
import org.unsolvable.lang.program.Program;

/** What was computed for one version of the text. {@code current} says whether the editor still holds that text. */
public record VersionedResult<T>(T value, Program program, String text, boolean current) {
    /** A part of it, for the same text. */
    public <P> VersionedResult<P> with(P part) {
        return new VersionedResult<>(part, program, text, current);
    }

    /** Leads from a place in the editor's present text to that place in this one. */
    public TextShift shiftFrom(String present) {
        return current ? TextShift.NONE : TextShift.between(text, present);
    }

    VersionedResult<T> outdated() {
        return new VersionedResult<>(value, program, text, false);
    }
}
