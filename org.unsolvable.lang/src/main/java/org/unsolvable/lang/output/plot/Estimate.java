package org.unsolvable.lang.output.plot;

import java.util.List;
import java.util.OptionalDouble;
import org.unsolvable.lang.report.formula.Formula;

/**
 * What runs give for a goal. It is NaN where they became too large to follow.
 *
 * @param standardError present for a mean or a probability over random runs
 */
public record Estimate(Formula goal, double value, OptionalDouble standardError) {
    /** The estimates of one simulation, with what must be said of its runs. */
    public record Table(List<Estimate> estimates, int runs, List<String> notes) {}
}
