package org.unsolvable.lang.output.wording;

import org.unsolvable.lang.report.reason.ExitObstacle;

/** The words for an {@link ExitObstacle}. */
final class ExitObstacleWording {
    private ExitObstacleWording() {}

    static String of(ExitObstacle obstacle) {
        return switch (obstacle) {
            case NEVER_ENDS -> "the program never ends";
            case NO_RUN_ENDS -> "no run gets to the end of the program";
            case NOT_KNOWN_TO_END -> "it is not known to end";
            case ENDLESS_LOOP -> "the loop has no end that it must reach";
            case SOME_ENDLESS_LOOP -> "a loop has no end that it must reach";
            case NOTHING_PROVED -> "nothing was proved under its conditions";
            case SOME_RUNS_FAULT -> "some runs fault";
            case FAULTS_AND_ENDLESS_RUNS -> "some runs fault, and not all of the others end";
            case NOT_WELL_BEHAVED -> "it is not well-behaved: each iteration brings in new terms";
            case STATE_DEPENDENT_SPREAD ->
                "the spread of a draw depends on the state, so it is not proved that the mean exists";
            case NEGATIVE_POWER_OF_ZERO -> "it takes a negative power of zero";
            case QUOTIENT_MAY_NOT_BE_WHOLE -> "it is not known whether a quotient is whole";
            case UNMET_PARAMETER_CONDITION -> "the method needs a condition on the parameters that they do not meet";
            case VALUES_TOO_LONG -> "its values are too long to write";
            case UNDECIDED_BRANCH -> "its way depends on an input, a free choice or a draw with many values";
            case PATH_CUT_OFF -> "in some runs it has no value, or an assumption is not met";
            case UNTRACKED_UPDATE -> "it depends on a free choice, or on a call on a draw";
            case UNBOUNDED_CONTROL_STATE -> "what steers it has too many values";
            case NO_ABSOLUTE_CONVERGENCE ->
                "its terms have both signs and their sizes have no finite sum, so its mean may not exist";
            case NO_CLOSED_FORM_OF_LEAP -> "the chain within its counter has parameters, and no short closed form";
            case CONVERGENCE_DEPENDS_ON_PARAMETERS ->
                "whether its series converges depends on the parameters; say with assume where they lie";
            case RUNS_MAY_BE_CUT_OFF -> "some runs may fault, or not meet an assumption";
            case UNTRACKED_TRANSITION ->
                "it is no finite chain, and depends on a free choice, a division or a call, or on a comparison of a draw with many values";
            case OVERLAPPING_BRANCHES -> "the cases of its branches could not be told apart";
            case NO_INVARIANT -> "no invariant that was found fixes it at the end";
            case NO_MARTINGALE -> "it is no finite chain, and no martingale that was found equals it at the exit";
            case NO_RANDOM_WALK -> "it is no walk";
            case RANDOM_START_OF_WALK -> "the walk starts from a draw with many values";
            case START_VALUE_OR_NESTED_MEAN -> "it holds a start value, or an expected value of its own";
            case MOMENTS_ONLY_BOUNDED -> "the moments that it needs are only known within bounds";
            case LOWER_MOMENT_INFINITE -> "it does not exist, as a lower moment is infinite";
            case MEAN_MAY_BE_INFINITE -> "the mean that it needs is not known to be finite";
            case MEAN_INFINITE -> "it does not exist, as the mean is infinite";
            case DERIVATIVE_OF_INEXACT_VALUE -> "what it is the derivative of has no exact finite value";
            case RANDOM_THRESHOLD -> "the threshold on the right is random; move that to the left";
            case THRESHOLD_NOT_POSITIVE -> "Markov's inequality needs a threshold above 0";
            case MEAN_NOT_ABOVE_THRESHOLD -> "the bound by the second moment needs a mean above the threshold";
            case TAIL_MOMENT_UNKNOWN -> "a moment that the bound needs is infinite, or not known";
            case STAR_IN_CLAIM -> "it holds a star";
            case ARITHMETIC_ON_INFINITE_MEAN -> "it computes with an infinite mean";
            case CLAIM_MAY_FAULT -> "a part of it may have no value, as where a divisor is 0";
            case START_VALUE_IN_CLAIM -> "it holds a start value";
        };
    }
}
