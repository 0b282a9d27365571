package org.unsolvable.lang.math.interval;

import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.program.budget.Budget;

/** Rational bounds on logarithms to a rational base. */
public final class LogarithmBounds {
    private static final int PARTS = 12;

    private LogarithmBounds() {}

    /** The greatest number of twelfths that is not above the logarithm. The value is positive, and the base is above 1. */
    public static Rational below(Rational value, Rational base, Budget budget) {
        Rational rest = value.pow(PARTS);
        int count = 0;
        for (; rest.compareTo(Rational.ONE) < 0; count--) {
            budget.spend(rest.weight());
            rest = rest.times(base);
        }
        for (; rest.compareTo(base) >= 0; count++) {
            budget.spend(rest.weight());
            rest = rest.over(base);
        }
        return Rational.of(count, PARTS);
    }

    /** The least that is not below it. */
    public static Rational above(Rational value, Rational base, Budget budget) {
        return below(value.inverse(), base, budget).negate();
    }
}
