package org.unsolvable.lang.report.reason;

/** What the observations of a program mean for its results. */
public enum ObservationReason implements Reason {
    // Messages at an observation
    NO_RUN_PASSES,
    EXACT_VALUE_OF_CONTINUOUS_DRAW,
    NO_CHANCE_SO_FAR,

    // Why there is no value
    IMPOSSIBLE,
    NO_ACCEPTED_RUN_ENDS,
    CHANCE_ONLY_BOUNDED,
    CHANCE_DEPENDS_ON_INPUTS,
    CHANCE_WITHOUT_CLOSED_FORM,
    NOT_OF_FEW_VALUES,
    TAIL_BOUND,
    RELATIONS_AMONG_MEANS,
    NOT_SOUGHT,

    // Why there is no verdict on termination
    ONLY_REJECTION_STOPS_IT
}
