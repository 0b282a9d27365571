package org.unsolvable.lang.report;

import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.program.Span;

/**
 * The {@code observe} statements of a program. A figure at an iteration is given that those up to then hold, and one at the end
 * given that all do.
 *
 * @param places in the order of the text
 * @param probability that no run is rejected, or why that is not known. A run that faults or never ends is not rejected
 * @param impossible whether so few runs pass them that there are no values. An endless loop may reject every run in the end, and
 *     still have values at each iteration
 * @param soFar the probability that no run is rejected up to an iteration of the first loop
 * @param figures numbers for these two probabilities, where they are not known exactly
 */
public record Observations(
        List<Span> places,
        ExitValue probability,
        boolean impossible,
        Optional<GoalAnswer.Solved> soFar,
        List<GoalFigure> figures) {
    public List<Integer> lines() {
        return places.stream().map(Span::line).distinct().toList();
    }

    public Observations withSoFar(Optional<GoalAnswer.Solved> other) {
        return new Observations(places, probability, impossible, other, figures);
    }

    /** Whether a run makes none of them until it has passed this part of the text. */
    public boolean areAllAfter(Span part) {
        return places.get(0).offset() >= part.end();
    }
}
