package org.unsolvable.lang.report.reason;

/** A step of the analysis, as its progress and its failure name it. */
public sealed interface Activity {
    /** Those that need no data. */
    enum Plain implements Activity {
        FINDING_FINAL_VALUES,
        FINDING_DEFECTIVE_VARIABLES,
        PROVING_INVARIANTS,
        SUMMARISING_LOOPS,
        DECIDING_TERMINATION,
        FINDING_ENDING_CONDITION,
        READING_LOOP,
        SOLVING_EFFECTIVE_VARIABLES,
        SOLVING_WELL_BEHAVED_SPACE,
        SOLVING_OTHER_VARIABLES,
        FINDING_LIMITS,
        WRITING_SOLVABLE_LOOP,
        CHECKING_CLAIMS,
        SOLVING_GOALS,
        SEARCHING_LOWER_DEGREES,
        FINDING_IDEAL,
        ARRANGING_CLOSED_FORMS,
        ARRANGING_INVARIANTS,
        DIFFERENTIATING,
        FINDING_CONSERVED_FUNCTIONS,
        SOLVING_RATIOS,
        FOLLOWING_RUN,
        BOUNDING_MEANS,
        ESTIMATING_MEANS,
        CHECKING_WITNESSES
    }

    record Searching(int degree) implements Activity {}

    record Evaluating(int iteration) implements Activity {}
}
