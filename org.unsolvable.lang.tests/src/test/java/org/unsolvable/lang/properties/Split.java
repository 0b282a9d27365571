package org.unsolvable.lang.properties;

/** The worlds in which a condition holds, and those in which it does not. */
record Split(Worlds yes, Worlds no) {
    static Split none() {
        return new Split(Worlds.none(), Worlds.none());
    }

    static Split of(World world, Real chance) {
        return new Split(
                Worlds.none().add(world, chance),
                Worlds.none().add(world, Real.of(1).minus(chance)));
    }

    static Split of(World world, boolean holds) {
        return of(world, Real.of(holds ? 1 : 0));
    }

    Split opposite() {
        return new Split(no, yes);
    }
}
