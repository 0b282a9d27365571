package org.unsolvable.lang.report.reason;

/** Why there is no value at the end, where that needs no data. */
public enum ExitObstacle implements ExitReason {
    // The program's end
    NEVER_ENDS,
    NO_RUN_ENDS,
    NOT_KNOWN_TO_END,
    ENDLESS_LOOP,
    SOME_ENDLESS_LOOP,
    NOTHING_PROVED,
    SOME_RUNS_FAULT,
    FAULTS_AND_ENDLESS_RUNS,

    // Its statements
    NOT_WELL_BEHAVED,
    STATE_DEPENDENT_SPREAD,
    NEGATIVE_POWER_OF_ZERO,
    QUOTIENT_MAY_NOT_BE_WHOLE,
    UNMET_PARAMETER_CONDITION,
    VALUES_TOO_LONG,

    // Finite chains
    UNDECIDED_BRANCH,
    PATH_CUT_OFF,
    UNTRACKED_UPDATE,
    UNBOUNDED_CONTROL_STATE,
    NO_ABSOLUTE_CONVERGENCE,
    CONVERGENCE_DEPENDS_ON_PARAMETERS,
    NO_CLOSED_FORM_OF_LEAP,

    // Martingales and invariants
    RUNS_MAY_BE_CUT_OFF,
    UNTRACKED_TRANSITION,
    OVERLAPPING_BRANCHES,
    NO_INVARIANT,
    NO_MARTINGALE,
    NO_RANDOM_WALK,
    RANDOM_START_OF_WALK,

    // Goals
    START_VALUE_OR_NESTED_MEAN,
    MOMENTS_ONLY_BOUNDED,
    LOWER_MOMENT_INFINITE,
    MEAN_MAY_BE_INFINITE,
    MEAN_INFINITE,
    DERIVATIVE_OF_INEXACT_VALUE,
    RANDOM_THRESHOLD,
    THRESHOLD_NOT_POSITIVE,
    MEAN_NOT_ABOVE_THRESHOLD,
    TAIL_MOMENT_UNKNOWN,

    // Claims about means
    STAR_IN_CLAIM,
    ARITHMETIC_ON_INFINITE_MEAN,
    CLAIM_MAY_FAULT,
    START_VALUE_IN_CLAIM;

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.obstacle(this);
    }
}
