package org.unsolvable.lang.properties;

/** What the check of a {@link GameProgram} has really compared, with the share of programs that must yield it. Exact values are not counted. */
enum BoundEvidence {
    TIME_FROM_ABOVE(60),
    TIME_FROM_BELOW(20),
    TIME_OF_ONE_LOOP(25),
    VALUE_FROM_ABOVE(60),
    VALUE_FROM_BELOW(60),
    LOGARITHM(10),

    /** The stars can bring about just the bound, which is not 0. So one that is a little too tight would be noticed. */
    REACHED(40);

    final int leastPercentage;

    BoundEvidence(int leastPercentage) {
        this.leastPercentage = leastPercentage;
    }
}
