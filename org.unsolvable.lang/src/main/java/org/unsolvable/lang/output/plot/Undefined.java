package org.unsolvable.lang.output.plot;

/** Says why something has no numeric value for the numbers that were chosen. */
public final class Undefined extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Undefined(String why) {
        super(why, null, false, false);
    }
}
