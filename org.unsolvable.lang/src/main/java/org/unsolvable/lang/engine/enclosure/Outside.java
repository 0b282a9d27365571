package org.unsolvable.lang.engine.enclosure;

import org.unsolvable.lang.math.enclosure.Bracket;
import org.unsolvable.lang.program.Measurand;

/** What the checker has confirmed of all runs at one horizon. It speaks for those that a chain loses. */
public interface Outside {
    /** The values of a name. {@code seen} suggests where to look for its bounds. */
    Bracket range(String name, Bracket seen);

    /** An upper bound on a mean; infinite if none is known. */
    double most(Measurand measurand);

    /** Whether no run leaves the loop or is cut short. */
    boolean goesOn();

    /** Nothing at all, which will do for a probability. */
    Outside UNKNOWN = new Outside() {
        @Override
        public Bracket range(String name, Bracket seen) {
            return Bracket.ANY;
        }

        @Override
        public double most(Measurand measurand) {
            return Double.POSITIVE_INFINITY;
        }

        @Override
        public boolean goesOn() {
            return false;
        }
    };
}
