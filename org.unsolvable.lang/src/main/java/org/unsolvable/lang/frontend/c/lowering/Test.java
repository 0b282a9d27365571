package org.unsolvable.lang.frontend.c.lowering;

import org.unsolvable.lang.program.Condition;

/** A condition, with what is known where it holds and where it does not. */
record Test(Condition condition, Knowledge yes, Knowledge no) {
    static Test of(Condition condition, Knowledge known) {
        return new Test(
                condition,
                Conditions.is(condition, false) ? known.unreachable() : known,
                Conditions.is(condition, true) ? known.unreachable() : known);
    }

    Test negated() {
        return new Test(Conditions.not(condition), no, yes);
    }
}
