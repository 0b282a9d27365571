package org.unsolvable.lang.properties;

/** What the checks of an {@link EnumeratedProgram} have really compared, with the share of programs that must yield it. */
enum FateEvidence {
    PROVED_IN_EACH_RUN(10),
    REFUTED_BY_A_RUN(5),
    PROVED_OF_A_MEAN(10),
    REFUTED_OF_A_MEAN(2),
    ENDING(60),
    ENDLESS_RUN(4),
    ITERATIONS(25),
    PROBABILITY(40),
    FINAL_VALUE(50),
    FINAL_VALUE_DESPITE_FAULTS(8),
    FAULT_WARNED_OF(20),
    FAULT_ASSUMED_AWAY(8),
    INEQUALITY(30),
    SPELLINGS_AGREE(70);

    final int leastPercentage;

    FateEvidence(int leastPercentage) {
        this.leastPercentage = leastPercentage;
    }
}
