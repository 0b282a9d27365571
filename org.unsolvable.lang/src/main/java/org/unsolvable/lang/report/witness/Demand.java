package org.unsolvable.lang.report.witness;

import java.util.List;
import org.unsolvable.lang.report.formula.Clause;
import org.unsolvable.lang.report.formula.Formula;

/**
 * What one condition of a proof says.
 *
 * @param terms the formulas that its kind names, in that order
 */
public record Demand(Kind kind, int line, List<Formula> terms, List<Clause> facts) {
    /** V is a function of the state, h the scale of its steps, and c a constant. */
    public enum Kind {
        // Of any walk through the program
        ENTERED_WITH,
        KEEPS,
        BRANCH_LEAVES,
        WHOLE,
        WHOLE_INPUT,
        NO_FAULT,
        NOT_BLOCKED,
        CLAIM,
        ASSERTION,
        CLAIM_UNREACHED,
        ASSERTION_UNREACHED,
        // Of constants: c
        POSITIVE,
        DEFINED,
        // Of ranking functions: the components
        RANKED,
        NO_STAY,
        // Of variants: V, c, h
        BOUNDED_BELOW,
        BOUNDED_ABOVE,
        MEAN_FALLS,
        MEAN_FALLS_WHERE_LARGE,
        MEAN_RISE_BOUNDED,
        MEAN_RISES,
        NO_OVERSHOOT,
        RISE_BOUNDED,
        SECOND_MOMENT,
        FOURTH_MOMENT,
        VARIANCE,
        MAY_FALL,
        MAY_RISE,
        SMALL_DRIFT,
        SHORT_STEPS,
        EARLY_RISE,
        EARLY_MOMENT,
        ENTRY_BOUNDED,
        ENTRY_MOMENT,
        GROWS,
        NEVER_FALLS,
        GROWS_GEOMETRICALLY,
        GROWS_SLOWLY,
        FALL_BOUNDED,
        MAY_JUMP,
        MAY_GROW_TOGETHER,
        STAYS_POSITIVE,
        LOGARITHM_FALLS,
        LOGARITHM_RISES,
        // Of leaving: the number of iterations
        MAY_LEAVE,
        // Of runs that never end
        STEM,
        NO_EXIT,
        SET_CLOSED,
        END_UNREACHED,
        // Of values: the goal or the potential, and the value
        AT_EXIT,
        POTENTIAL_STARTS,
        POTENTIAL_KEPT,
        ROW_KEPT,
        STARTS_POSITIVE,
        ENDS_NOT_POSITIVE,
        // Of bounds: the potential and its restraint, and the claim
        IN_DOMAIN,
        BOUND_STARTS,
        BOUND_KEPT,
        POTENTIAL_STAYS,
        GOAL_STAYS,
        SHORT_MOVES,
        LOGARITHM_DEFINED,

        // Of one iteration: the comparison
        STEP,
        // Of means in a loop that never ends: V, and then 1 or −1 for the side where there is one
        NEVER_LEFT,
        EVIDENT_TESTS,
        MAJORANT,
        DRIFT_BOUNDS_GOAL,
        DRIFT_BOUNDS_SIZE,
        DRIFT_OUTWEIGHS_SIZE,
        ABOVE_GOAL,
        NEXT_MEAN_BOUNDED,
        FIRST_MEAN_BOUNDED,
        ITERATED_BOUND,
        ZERO_AT_HOME,
        MAY_GO_HOME,
        // Of moments: the polynomial, and its next mean or its closed form
        DOMAIN,
        RECURRENCE,
        PROPORTION,
        SOLUTION,
        FIRST_VALUES;

        /** Whether it is a condition of a bound by potentials, other than a premise. */
        public boolean isOfPotential() {
            return this == POTENTIAL_STARTS
                    || this == POTENTIAL_KEPT
                    || compareTo(BOUND_STARTS) >= 0 && compareTo(SHORT_MOVES) <= 0;
        }
    }

    public static Demand of(Kind kind, int line, Formula... terms) {
        return new Demand(kind, line, List.of(terms), List.of());
    }

    public static Demand of(Kind kind, int line, List<Clause> facts) {
        return new Demand(kind, line, List.of(), facts);
    }
}
