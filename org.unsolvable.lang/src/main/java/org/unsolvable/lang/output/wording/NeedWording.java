package org.unsolvable.lang.output.wording;

import java.util.Set;
import org.unsolvable.lang.program.Need;

/** What an operation needs, as a sentence. */
public final class NeedWording {
    private static final String PROBABILITY = "a probability lies between 0 and 1";

    /** The names of arguments that do not read as nouns. */
    private static final Set<String> COUNTS = Set.of("trials", "marked", "drawn");

    private NeedWording() {}

    /** As "the variance of Normal can't be negative". */
    public static String rule(Need need) {
        return switch (need.kind()) {
            case NONZERO_DIVISOR -> "a divisor can't be zero";
            case NONZERO_BASE -> "zero has no negative power";
            case WHOLE_EXPONENT -> "a negative number has only whole powers";
            case RADICAND_NOT_NEGATIVE -> "a negative number has no square root";
            case POSITIVE_LOGARITHM_ARGUMENT -> "only a positive number has a logarithm";
            case WHOLE_GCD_ARGUMENT -> "an argument of gcd must be a whole number";
            case WHOLE_RANGE_ARGUMENT -> "an argument of range must be a whole number";
            case NONZERO_RANGE_STEP -> "the step of range can't be zero";
            case PROBABILITY -> PROBABILITY;
            case POSITIVE_PROBABILITY -> PROBABILITY + ", and that of " + distribution(need) + " can't be 0";
            case PROBABILITIES_SUM_TO_ONE -> "the probabilities must sum to 1";
            case WHOLE -> argument(need) + " must be a whole number";
            case NOT_NEGATIVE -> argument(need) + " can't be negative";
            case POSITIVE -> argument(need) + " must be positive";
            case AT_LEAST_PREVIOUS, ABOVE_PREVIOUS ->
                "the lower bound of " + distribution(need) + " comes first, and lies below the upper";
            case PART_OF_TOTAL ->
                "no more than the total of " + distribution(need) + " can be "
                        + need.argument().orElseThrow().name();
        };
    }

    /** What a line does that lacks it, as "divides by zero". */
    public static String breach(Need need) {
        return switch (need.kind()) {
            case NONZERO_DIVISOR, NONZERO_BASE -> "divides by zero";
            case WHOLE_EXPONENT, RADICAND_NOT_NEGATIVE -> "takes a root of a negative number";
            case POSITIVE_LOGARITHM_ARGUMENT -> "takes the logarithm of a number that is not positive";
            case WHOLE_GCD_ARGUMENT -> "gives gcd an argument that is not whole";
            case WHOLE_RANGE_ARGUMENT, NONZERO_RANGE_STEP ->
                "gives range an argument that is not whole, or a step of zero";
            case PROBABILITY,
                    POSITIVE_PROBABILITY,
                    PROBABILITIES_SUM_TO_ONE,
                    WHOLE,
                    NOT_NEGATIVE,
                    POSITIVE,
                    AT_LEAST_PREVIOUS,
                    ABOVE_PREVIOUS,
                    PART_OF_TOTAL -> "breaks the rule that " + rule(need);
        };
    }

    private static String distribution(Need need) {
        return need.argument().orElseThrow().distribution().spelling();
    }

    private static String argument(Need need) {
        String name = need.argument().orElseThrow().name();
        return "the " + (name.length() == 1 || COUNTS.contains(name) ? "argument " : "") + name + " of "
                + distribution(need);
    }
}
