package org.unsolvable.lang.check.walk;

import java.util.function.Supplier;
import org.unsolvable.lang.check.term.SmtTerm;
import org.unsolvable.lang.program.Statement;

/** Lets a theorem put a bound in place of the mean of what follows an assignment. */
@FunctionalInterface
public interface Majorising {
    /** {@code path} is what is known of the tests and the draws up to here, and {@code rest} gives the mean itself. */
    Averaging.Mean after(Statement.Assignment assignment, Arrival here, SmtTerm path, Supplier<Averaging.Mean> rest);
}
