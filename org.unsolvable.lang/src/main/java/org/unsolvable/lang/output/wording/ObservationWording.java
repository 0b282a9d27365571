package org.unsolvable.lang.output.wording;

import org.unsolvable.lang.report.reason.ObservationReason;

/** The words for an {@link ObservationReason}. */
final class ObservationWording {
    private ObservationWording() {}

    static String of(ObservationReason reason) {
        return switch (reason) {
            case NO_RUN_PASSES -> "no run passes this observation, so it has probability 0, and there are no values";
            case EXACT_VALUE_OF_CONTINUOUS_DRAW ->
                "this observation has probability 0, as it asks a continuous draw for one exact value: observe a range instead";
            case NO_CHANCE_SO_FAR -> "the observations up to here have probability 0, so there are no values";
            case IMPOSSIBLE -> "the observations have probability 0";
            case NO_ACCEPTED_RUN_ENDS -> "the runs that pass the observations and end have probability 0";
            case CHANCE_ONLY_BOUNDED -> "the probability of the observations is only bounded";
            case CHANCE_DEPENDS_ON_INPUTS -> "the inputs or a star decide whether the observations hold";
            case CHANCE_WITHOUT_CLOSED_FORM ->
                "the probability of the observations up to an iteration has no closed form";
            case NOT_OF_FEW_VALUES ->
                "whether an observation holds depends on more than a few values, on div or mod, or on an inner loop";
            case TAIL_BOUND -> "a tail is not bounded in each iteration of a loop whose runs may be rejected";
            case RELATIONS_AMONG_MEANS -> "no relations are sought among means that are given observations";
            case NOT_SOUGHT -> "it has not been sought";
            case ONLY_REJECTION_STOPS_IT -> "no run that passes the observations ends, and the others are rejected";
        };
    }
}
