package org.unsolvable.lang.math.linear;

import org.unsolvable.lang.math.algebra.Field;
import org.unsolvable.lang.math.modular.PrimeField;

/** An element of a prime field, for the algorithms that take any field. */
record Residue(long value, PrimeField field) implements Field<Residue> {
    @Override
    public Residue plus(Residue other) {
        return new Residue(field.plus(value, other.value), field);
    }

    @Override
    public Residue times(Residue other) {
        return new Residue(field.times(value, other.value), field);
    }

    @Override
    public Residue negate() {
        return new Residue(field.negate(value), field);
    }

    @Override
    public Residue inverse() {
        return new Residue(field.inverse(value), field);
    }

    @Override
    public boolean isZero() {
        return value == 0;
    }

    @Override
    public boolean isOne() {
        return value == field.one();
    }

    @Override
    public long weight() {
        return 1;
    }
}
