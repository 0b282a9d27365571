package org.unsolvable.lang.report.reason;

/** The methods for a value at the end that need no data. */
public enum ExitMethod implements ExitReason {
    EXECUTION,
    COUNTED_GUARD,
    CLOSED_FORM,
    INVARIANTS_AT_EXIT,
    NO_EXIT,
    EXPONENTIAL_MARTINGALE,
    VANISHING_MARTINGALE,
    LAST_STEP,
    POTENTIAL,
    LEAPS,
    MARKOV_INEQUALITY,
    CAUCHY_SCHWARZ;

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.method(this);
    }
}
