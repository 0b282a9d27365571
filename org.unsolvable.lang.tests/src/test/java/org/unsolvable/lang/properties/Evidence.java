package org.unsolvable.lang.properties;

/** What a check has really compared, so that a property can demand that it was not empty. */
enum Evidence {
    CLOSED_FORM,
    WELL_BEHAVED,
    VALID_LATER,
    RADICAL,
    ROOT_SUM,
    ASSUMPTION,
    NAMED_CONSTANT,
    VALUE_AT,
    RAW_GOAL,
    CENTRAL_GOAL,
    INVARIANT,
    SOLVABLE_LOOP,
    NOTHING_MISSED,
    PLANTED,
    PROVED,
    REFUTED
}
