package org.unsolvable.lang.program;

import java.util.Optional;

/**
 * What an operation needs of an operand. A run in which that fails faults.
 *
 * @param argument present if the operand is an argument of a distribution
 */
public record Need(Kind kind, Optional<Argument> argument) {
    /** What is asked. */
    public enum Kind {
        NONZERO_DIVISOR,
        /** The base of a negative power. */
        NONZERO_BASE,
        /** The exponent of a negative number. */
        WHOLE_EXPONENT,
        RADICAND_NOT_NEGATIVE,
        POSITIVE_LOGARITHM_ARGUMENT,
        WHOLE_GCD_ARGUMENT,
        WHOLE_RANGE_ARGUMENT,
        NONZERO_RANGE_STEP,
        /** From 0 to 1. */
        PROBABILITY,
        /** Above 0, and at most 1. */
        POSITIVE_PROBABILITY,
        PROBABILITIES_SUM_TO_ONE,
        WHOLE,
        NOT_NEGATIVE,
        POSITIVE,
        /** The argument before it is at most this one. */
        AT_LEAST_PREVIOUS,
        ABOVE_PREVIOUS,
        /** At most the first argument. */
        PART_OF_TOTAL
    }

    /** The arguments count from 0. */
    public record Argument(DistributionName distribution, int index) {
        public String name() {
            return distribution.argumentNames().get(index);
        }
    }

    public static Need of(Kind kind) {
        return new Need(kind, Optional.empty());
    }

    /** Whether it is met by an operand that is known to be positive. */
    public boolean isOfSign() {
        return kind == Kind.NONZERO_DIVISOR
                || kind == Kind.RADICAND_NOT_NEGATIVE
                || kind == Kind.POSITIVE_LOGARITHM_ARGUMENT;
    }

    public boolean isOfProbability() {
        return kind == Kind.PROBABILITY || kind == Kind.POSITIVE_PROBABILITY;
    }
}
