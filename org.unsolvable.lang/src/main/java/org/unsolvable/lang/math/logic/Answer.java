package org.unsolvable.lang.math.logic;

import java.util.Optional;

/** What the solver says of some facts.
 *
 * @param model present if they are satisfiable, and all its values are rational
 */
public record Answer(Status status, Optional<Model> model) {
    static final Answer UNSATISFIABLE = new Answer(Status.UNSATISFIABLE, Optional.empty());
    static final Answer UNKNOWN = new Answer(Status.UNKNOWN, Optional.empty());

    /** {@code UNKNOWN} is where its steps ran out. */
    public enum Status {
        SATISFIABLE,
        UNSATISFIABLE,
        UNKNOWN
    }

    public boolean isUnsatisfiable() {
        return status == Status.UNSATISFIABLE;
    }
}
