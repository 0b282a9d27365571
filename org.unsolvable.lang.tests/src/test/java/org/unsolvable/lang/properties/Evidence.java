package org.unsolvable.lang.properties;

import java.util.Set;

/** What a check has really compared, with the share of a family's loops that must yield it if the family expects it. */
enum Evidence {
    CLOSED_FORM(75),
    WELL_BEHAVED(25),
    SPECIAL_FORM(60),
    RATIO(75),
    CONSERVED(90),
    VALID_LATER(40),
    RADICAL(25),
    ROOT_SUM(25),
    ASSUMPTION(50),
    NAMED_CONSTANT(25),
    CALL(50),
    NO_MOMENT(25),
    GUARD_FOLLOWED(60),
    VALUE_AT(75),
    RAW_GOAL(25),
    CENTRAL_GOAL(25),
    DERIVATIVE(60),
    SLOPE(60),
    TAIL_BOUND(60),
    CONDITIONAL_LIMIT(25),
    INVARIANT(50),
    SOLVABLE_LOOP(75),
    NOTHING_MISSED(60),
    PLANTED(75),
    PROVED(50),
    REFUTED(50),
    WAVE(60),
    NAMED_ANGLE(25),
    REMAINDER(75),
    TABLE(40),
    EARLY(75),
    LIMIT(50),
    LEADING_TERM(40),
    ORDER_OF_SIZE(40),
    ARRANGED_INVARIANT(60),
    VALUES(40),
    BASIS_IMPLIED(50),
    OFFER_PROVED(50);

    private final int leastPercentage;

    Evidence(int leastPercentage) {
        this.leastPercentage = leastPercentage;
    }

    void note(boolean seen, Set<Evidence> evidence) {
        if (seen) {
            evidence.add(this);
        }
    }

    int leastPercentage() {
        return leastPercentage;
    }
}
