package org.unsolvable.lang.report;

/** What the analysis makes of a loop's guard. */
public enum Guard {
    /** {@code while true} or {@code while *}. */
    NONE,
    /** Once it is false the state stays as it is, and the results say so. */
    FOLLOWED,
    /** The results are those of the loop without it. */
    LEFT_ASIDE
}
