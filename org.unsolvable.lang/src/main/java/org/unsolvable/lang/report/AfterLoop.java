package org.unsolvable.lang.report;

import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.report.formula.Assumption;

/**
 * What holds when the program ends.
 *
 * @param method by which the number of iterations was found; empty if it was not
 * @param assumptions what that number and the probability of ending take for granted
 * @param values one for each goal, in order; or without goals, one for each variable
 * @param stepped the same at the iteration that was asked for, with the guard; only where no closed form follows the guard
 * @param asked whether someone asked for the values, and so wants to know why one is missing
 * @param figures for those of the values that are not exact
 * @param count what the number of iterations stands for
 */
public record AfterLoop(
        String method,
        List<Assumption> assumptions,
        List<ExitValue> values,
        List<ExitValue> stepped,
        boolean asked,
        List<GoalFigure> figures,
        Count count) {
    public static final AfterLoop NONE =
            new AfterLoop("", List.of(), List.of(), List.of(), false, List.of(), new Count(false, false));

    /**
     * @param ofInnerLoop whether the iterations are those of all the times that the loop is entered, together
     * @param isMean whether chance comes into the runs up to there, even if the loop itself draws nothing
     * @param total that of the program, where it has several loops and an outermost one is shown by itself
     */
    public record Count(boolean ofInnerLoop, boolean isMean, Optional<Termination> total) {
        public Count(boolean ofInnerLoop, boolean isMean) {
            this(ofInnerLoop, isMean, Optional.empty());
        }
    }

    AfterLoop withTotal(Optional<Termination> total) {
        return new AfterLoop(
                method,
                assumptions,
                values,
                stepped,
                asked,
                figures,
                new Count(count.ofInnerLoop(), count.isMean(), total));
    }
}
