package org.unsolvable.lang.properties;

/** What the checks of a random program have really compared, with the share of programs that must yield it. */
enum ProgramEvidence {
    PROVED_ASSERTION(25),
    PROVED_INVARIANT(10),
    REPLAYED(20),
    INVARIANT(40),
    INEQUALITY(40),
    CLOSED_FORM(40),
    INNER_LOOP(10),
    LATER_LOOP(20),
    ENTRY_SYMBOL(10);

    final int leastPercentage;

    ProgramEvidence(int leastPercentage) {
        this.leastPercentage = leastPercentage;
    }
}
