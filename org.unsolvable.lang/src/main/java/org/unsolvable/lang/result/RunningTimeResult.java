package org.unsolvable.lang.result;

import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.report.Bounds;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.reason.Reason;

/**
 * How many iterations a loop takes, or all loops of a program together.
 *
 * @param bounds on the expected iterations, where their exact number is not known
 * @param probability that it ends
 * @param assumptions what the iterations and the probability take for granted
 * @param method by which the iterations were found; empty if they were not
 * @param verdict on termination, only if it is stronger than the one that the engine was given, or at odds with it
 */
public record RunningTimeResult(
        Optional<Formula> expectedIterations,
        Optional<Bounds> bounds,
        Optional<Formula> probability,
        List<Assumption> assumptions,
        Optional<Reason> method,
        Optional<Decision> verdict,
        Drafts ofIterations,
        Drafts ofProbability) {
    /** A verdict on termination, and why it holds. */
    public record Decision(Termination.Ending ending, Reason reason) {}

    public RunningTimeResult withoutVerdict() {
        return new RunningTimeResult(
                expectedIterations,
                bounds,
                probability,
                assumptions,
                method,
                Optional.empty(),
                ofIterations,
                ofProbability);
    }

    /** Where another method has found their exact number, and has no draft. */
    public RunningTimeResult withIterations(Formula count, Reason how) {
        return new RunningTimeResult(
                Optional.of(count),
                Optional.empty(),
                probability,
                assumptions,
                Optional.of(how),
                verdict,
                Drafts.NONE,
                ofProbability);
    }

    /** With nothing but why there is no more. */
    public static RunningTimeResult unknown(Reason why) {
        return new RunningTimeResult(
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                Optional.of(why),
                Optional.empty(),
                Drafts.NONE,
                Drafts.NONE);
    }
}
