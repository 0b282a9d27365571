package org.unsolvable.lang.properties;

/** Ways to write one program. None moves a statement to another line, or changes a run. */
enum Spelling {
    PLAIN,
    /** With {@code assert true} at the end. */
    TRUE_ASSERTED,
    /** Each value goes through a temporary. */
    TEMPORARIES,
    /** {@code assume x == 1} stands for the start {@code x = 1}. */
    START_ASSUMED
}
