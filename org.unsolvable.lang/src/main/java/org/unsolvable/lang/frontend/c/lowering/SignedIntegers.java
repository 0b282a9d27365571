package org.unsolvable.lang.frontend.c.lowering;

import org.unsolvable.lang.frontend.c.tree.CType;
import org.unsolvable.lang.math.interval.Interval;

/** Which numbers C's signed integer types hold. The unsigned ones wrap either way. */
public enum SignedIntegers {
    /** Those of their width. */
    BOUNDED,
    /** All whole numbers, as the termination competition has them; {@code char} and {@code short} too. */
    UNBOUNDED;

    boolean isUnbounded(CType type) {
        return this == UNBOUNDED && type.isWhole() && type.signed();
    }

    Interval range(CType type) {
        return isUnbounded(type) ? Ranges.ALL : Interval.integers(type.least(), type.most());
    }

    /** The same value, with the bounds of its type. */
    Operand.Unknown bounded(Operand.Unknown any) {
        Interval range = any.range().meet(range(any.type())).orElseThrow();
        return new Operand.Unknown(any.type(), range, any.exact());
    }
}
