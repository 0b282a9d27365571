package org.unsolvable.lang.output.wording;

import org.unsolvable.lang.report.reason.Activity;

/** The labels under which progress is shown. */
public final class ActivityWording {
    private ActivityWording() {}

    public static String of(Activity activity) {
        if (activity instanceof Activity.Plain plain) {
            return of(plain);
        } else if (activity instanceof Activity.Searching searching) {
            return "Searching degree " + searching.degree();
        } else if (activity instanceof Activity.Evaluating evaluating) {
            return "Evaluating at iteration " + evaluating.iteration();
        }
        throw new IllegalArgumentException("no words for " + activity);
    }

    private static String of(Activity.Plain plain) {
        return switch (plain) {
            case BOUNDING_MEANS -> "Bounding the means";
            case ESTIMATING_MEANS -> "Estimating the means from runs";
            case FINDING_FINAL_VALUES -> "Finding what holds at the end";
            case FINDING_DEFECTIVE_VARIABLES -> "Finding defective variables";
            case PROVING_INVARIANTS -> "Proving invariants under the conditions";
            case SUMMARISING_LOOPS -> "Summarising the loops";
            case FINDING_ENDING_CONDITION -> "Seeking inputs for which it ends";
            case DECIDING_TERMINATION -> "Deciding whether it ends";
            case READING_LOOP -> "Reading the loop";
            case SOLVING_EFFECTIVE_VARIABLES -> "Solving the effective variables";
            case SOLVING_WELL_BEHAVED_SPACE -> "Solving the well-behaved space";
            case SOLVING_OTHER_VARIABLES -> "Solving the other variables";
            case FINDING_LIMITS -> "Finding the limits";
            case WRITING_SOLVABLE_LOOP -> "Writing the solvable loop";
            case CHECKING_CLAIMS -> "Checking the claims";
            case SOLVING_GOALS -> "Solving the goals";
            case SEARCHING_LOWER_DEGREES -> "Searching lower degrees";
            case FINDING_IDEAL -> "Finding the invariant ideal";
            case ARRANGING_CLOSED_FORMS -> "Arranging the closed forms";
            case ARRANGING_INVARIANTS -> "Arranging the invariants";
            case CHECKING_WITNESSES -> "Checking the proofs";
            case FINDING_CONSERVED_FUNCTIONS -> "Seeking conserved functions";
            case SOLVING_RATIOS -> "Solving ratios of variables";
            case FOLLOWING_RUN -> "Following the run to its limit";
            case DIFFERENTIATING -> "Differentiating by the parameters";
        };
    }
}
