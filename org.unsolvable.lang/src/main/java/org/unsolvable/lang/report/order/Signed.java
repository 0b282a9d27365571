package org.unsolvable.lang.report.order;

/** How far a number can lie above zero, and how far below. */
record Signed(Magnitude positive, Magnitude negative) {
    static final Signed ZERO = new Signed(Magnitude.ZERO, Magnitude.ZERO);
    static final Signed ONE = new Signed(Magnitude.ONE, Magnitude.ZERO);
    static final Signed BOUNDED = new Signed(Magnitude.ONE, Magnitude.ONE);

    Magnitude size() {
        return positive.plus(negative);
    }

    /** Another size with the same signs. */
    Signed withSize(Magnitude size) {
        return new Signed(positive.isZero() ? positive : size, negative.isZero() ? negative : size);
    }

    Signed negated() {
        return new Signed(negative, positive);
    }

    Signed abs() {
        return new Signed(size(), Magnitude.ZERO);
    }

    Signed plus(Signed other) {
        return new Signed(positive.plus(other.positive), negative.plus(other.negative));
    }

    Signed times(Signed other) {
        return new Signed(
                positive.times(other.positive).plus(negative.times(other.negative)),
                positive.times(other.negative).plus(negative.times(other.positive)));
    }

    /** For a positive exponent. A root is of a number that is not negative. */
    Signed power(Exponent exponent) {
        Signed base = !exponent.isWhole()
                ? new Signed(positive, Magnitude.ZERO)
                : exponent.numerator().testBit(0) ? this : abs();
        return new Signed(base.positive.power(exponent), base.negative.power(exponent));
    }

    Signed max(Signed other) {
        return new Signed(positive.plus(other.positive), negative.least(other.negative));
    }

    Signed min(Signed other) {
        return negated().max(other.negated()).negated();
    }

    Signed floor() {
        return new Signed(positive, negative.plus(negative.unit()));
    }
}
