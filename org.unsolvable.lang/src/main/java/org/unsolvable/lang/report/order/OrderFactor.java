package org.unsolvable.lang.report.order;

import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.NamedFunction;

/** The base of a power within a term of an order. */
record OrderFactor(Formula formula, Kind kind) {
    /** What is known of its size. */
    enum Kind {
        /** It grows with the inputs. */
        GROWING,
        /** It counts as at least 1, but may stay small however large the inputs are, as a difference may. */
        LARGE,
        /** It is at most 1. */
        PROBABILITY,
        /** It may be large or near zero, as a divisor may. */
        ANY
    }

    boolean isAtLeastOne() {
        return kind == Kind.GROWING || kind == Kind.LARGE;
    }

    OrderFactor logarithm() {
        return new OrderFactor(new Formula.Call(NamedFunction.LOG, formula), kind);
    }

    boolean isLogarithm() {
        return formula instanceof Formula.Call call && call.function() == NamedFunction.LOG;
    }

    /** Whether it grows faster than every power of the other. */
    boolean outgrows(OrderFactor other) {
        return isAtLeastOne()
                && other.isAtLeastOne()
                && (other.formula.equals(logarithm().formula)
                        || formula instanceof Formula.Power power
                                && power.exponent().equals(other.formula));
    }
}
