package org.unsolvable.lang.report;

import java.util.Optional;
import org.unsolvable.lang.report.formula.Formula;

/** Proved bounds on a value, both included. An empty one is not known. */
public record Bounds(Optional<Formula> lower, Optional<Formula> upper) {
    public static final Bounds NONE = new Bounds(Optional.empty(), Optional.empty());
}
