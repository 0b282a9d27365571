package org.unsolvable.lang.math.cone;

import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.program.Relation;

/** What is proved of the sign of a value. */
public enum KnownSign {
    ZERO,
    POSITIVE,
    NEGATIVE,
    NOT_NEGATIVE,
    NOT_POSITIVE,
    ANY;

    public static KnownSign of(Rational number) {
        return number.isZero() ? ZERO : number.signum() > 0 ? POSITIVE : NEGATIVE;
    }

    private boolean allows(int sign) {
        return switch (this) {
            case ZERO -> sign == 0;
            case POSITIVE -> sign > 0;
            case NEGATIVE -> sign < 0;
            case NOT_NEGATIVE -> sign >= 0;
            case NOT_POSITIVE -> sign <= 0;
            case ANY -> true;
        };
    }

    /** Whether the value surely stands in the relation to zero. */
    public boolean meets(Relation relation) {
        return (!allows(-1) || relation.holds(-1))
                && (!allows(0) || relation.holds(0))
                && (!allows(1) || relation.holds(1));
    }

    KnownSign times(KnownSign other) {
        return of(
                allows(1) && other.allows(-1) || allows(-1) && other.allows(1),
                allows(0) || other.allows(0),
                allows(1) && other.allows(1) || allows(-1) && other.allows(-1));
    }

    KnownSign squared() {
        return of(false, allows(0), this != ZERO);
    }

    /** Of a value that may be so. */
    static KnownSign of(boolean negative, boolean zero, boolean positive) {
        if (negative == positive) {
            return negative ? ANY : ZERO;
        }
        return positive ? zero ? NOT_NEGATIVE : POSITIVE : zero ? NOT_POSITIVE : NEGATIVE;
    }
}
