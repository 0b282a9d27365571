package org.unsolvable.lang.report;

import java.util.Optional;
import org.unsolvable.lang.report.formula.Formula;

/** Whether a loop, or the whole program, ends: for all starts and parameters that the program allows.
 *
 * @param why a clause that a person can check, such as the ranking function
 * @param probability that it ends
 */
public record Termination(
        Ending verdict,
        String why,
        Optional<Formula> expectedIterations,
        Optional<Bounds> expectedIterationsBounds,
        Optional<Formula> probability) {
    /** For a loop that is written to go on for ever. That is no news to its author. */
    public static final Termination ENDLESS = of(Ending.MAY_NOT_END, "its guard can always hold, and it has no break");

    /** The first three are in falling strength. */
    public enum Ending {
        /** Every run ends. */
        SURELY,
        /** It ends with probability 1, and the expected number of iterations is finite. */
        FINITE_MEAN,
        /** It ends with probability 1. */
        ALMOST_SURELY,
        /** For some start it runs for ever with positive probability. */
        MAY_NOT_END,
        UNKNOWN
    }

    public static Termination of(Ending verdict, String why) {
        return new Termination(verdict, why, Optional.empty(), Optional.empty(), Optional.empty());
    }

    public boolean isEndless() {
        return why.equals(ENDLESS.why);
    }
}
