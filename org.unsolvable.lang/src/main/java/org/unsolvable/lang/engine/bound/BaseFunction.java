package org.unsolvable.lang.engine.bound;

import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.semantics.Path;

/** A factor of the terms of a potential. Its argument is linear. */
record BaseFunction(Kind kind, Polynomial<Rational> argument) {
    enum Kind {
        /** The argument itself. */
        PLAIN,

        /** The greater of the argument and 0. */
        HINGE,

        /** That of the greater of the argument and 1. */
        LOGARITHM,

        /** The square root of the hinge. */
        ROOT
    }

    BaseFunction after(Path path, Budget budget) {
        return new BaseFunction(kind, argument.substitute(path.updates(), budget));
    }

    boolean isSlow() {
        return kind == Kind.LOGARITHM || kind == Kind.ROOT;
    }
}
