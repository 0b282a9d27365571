package org.unsolvable.lang.frontend.c.lowering;

/** What a lowering does where a program can't say just what C does. */
public enum Reading {
    /** Floating point is real arithmetic. Apart from that, the program has all runs of the C file. */
    OVER_THE_REALS,
    /** A value that may be rounded is any value. The program has all runs of the C file, so its proofs count. */
    ALL_RUNS,
    /** A run stops at undefined behaviour, a failed assertion, or a test of a value that is not followed. So its refutations count. */
    TRUE_RUNS
}
