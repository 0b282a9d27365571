package org.unsolvable.lang.program;

/** The functions that an expression may call. */
public enum Transcendental {
    SIN,
    COS,
    EXP
}
