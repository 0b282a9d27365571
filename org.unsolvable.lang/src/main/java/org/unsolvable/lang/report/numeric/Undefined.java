package org.unsolvable.lang.report.numeric;

/** Says why something has no numeric value for the numbers that were chosen. */
public final class Undefined extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Undefined(String why) {
        super(why, null, false, false);
    }
}
