package org.unsolvable.lang.math.logic;

/** The solver's native library could not be loaded. What needs no solver still works. */
public final class SolverUnavailable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The message is a clause for people. */
    SolverUnavailable(String cause) {
        super("the SMT solver could not be loaded (" + cause + ")", null, false, false);
    }
}
