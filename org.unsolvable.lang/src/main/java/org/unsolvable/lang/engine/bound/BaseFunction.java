package org.unsolvable.lang.engine.bound;

import java.util.List;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.semantics.Path;

/** A factor of the terms of a potential. Its arguments are linear, and only phases have several. */
record BaseFunction(Kind kind, List<Polynomial<Rational>> arguments) {
    enum Kind {
        /** The argument itself. */
        PLAIN,

        /** The greater of the argument and 0. */
        HINGE,

        /** That of the greater of the argument and 1. */
        LOGARITHM,

        /** The square root of the hinge. */
        ROOT,

        /** The steps until the last argument is negative, if each step adds the one before it, less 1, to every argument. */
        PHASES
    }

    BaseFunction(Kind kind, Polynomial<Rational> argument) {
        this(kind, List.of(argument));
    }

    /** The last. */
    Polynomial<Rational> argument() {
        return arguments.get(arguments.size() - 1);
    }

    BaseFunction after(Path path, Budget budget) {
        return new BaseFunction(
                kind,
                arguments.stream()
                        .map(argument -> argument.substitute(path.updates(), budget))
                        .toList());
    }

    /** Whether it is known only by how it compares with others. */
    boolean isOpaque() {
        return kind != Kind.PLAIN && kind != Kind.HINGE;
    }
}
