package org.unsolvable.lang.ui.session;

import org.unsolvable.lang.program.Program;

/** What was computed for one version of the text. {@code current} says whether the editor still holds that text. */
public record VersionedResult<T>(T value, Program program, String text, boolean current) {
    VersionedResult<T> outdated() {
        return new VersionedResult<>(value, program, text, false);
    }
}
