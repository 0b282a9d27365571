package org.unsolvable.lang.result;

import java.util.List;
import org.unsolvable.lang.report.Bounds;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.reason.Reason;
import org.unsolvable.lang.report.witness.CheckedLemma;

/**
 * Bounds on a mean, which the checker has confirmed. They are equal where it is known exactly.
 *
 * @param conditions on the inputs, under which they hold
 * @param converges of the long run: whether the mean is proved to have a limit. If not, they bound its average over time
 * @param method completes "by …"
 */
public record MeanBounds(
        Bounds bounds, List<Equation> conditions, boolean converges, Reason method, List<CheckedLemma> lemmas) {}
