package org.unsolvable.lang.report;

import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Formula;

/**
 * A number for a goal that has no closed form, and how far it can be trusted.
 *
 * @param proved empty if nothing is
 * @param estimate present only where that is not close
 * @param whyNone present if there is neither; it completes "no number, since …"
 * @param band for a plot: proved bounds at each iteration from 0 to this one, where there are any. It may be all that there is
 */
public record GoalFigure(
        Formula goal,
        Horizon horizon,
        Optional<Proved> proved,
        Optional<SampleEstimate> estimate,
        Optional<String> whyNone,
        List<Optional<RealNumber>> band) {
    /**
     * Bounds, which are equal where the value is exact.
     *
     * @param digits the same as decimals, where both are numbers
     * @param converges of the long run: whether the goal itself has a limit, and not only its average
     * @param methods each completes "by …"
     */
    public record Proved(
            Bounds bounds,
            Optional<RealNumber> digits,
            List<Assumption> conditions,
            boolean converges,
            List<String> methods) {
        public Optional<Formula> exact() {
            return bounds.lower().filter(any -> bounds.lower().equals(bounds.upper()));
        }
    }

    public boolean isKnown() {
        return proved.isPresent() || estimate.isPresent();
    }
}
