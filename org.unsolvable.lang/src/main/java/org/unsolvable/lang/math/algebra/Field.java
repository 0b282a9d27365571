package org.unsolvable.lang.math.algebra;

/** An immutable element of a field. */
public interface Field<C extends Field<C>> {
    C plus(C other);

    C times(C other);

    C negate();

    C inverse();

    boolean isZero();

    boolean isOne();

    /** A rough cost of computing with it; 1 for a small number. */
    long weight();

    default C minus(C other) {
        return plus(other.negate());
    }

    default C over(C other) {
        return times(other.inverse());
    }
}
