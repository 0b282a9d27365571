package org.unsolvable.lang.output.plot;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The curves of one subject, each with a value for every iteration from 0; NaN stands for a gap.
 *
 * @param runs some of the simulated runs
 * @param mean over all the runs of a probabilistic loop
 * @param notes sentences that explain the gaps
 * @param histogram in place of the curves, for a distribution
 */
public record Plot(
        int iterations,
        List<List<Double>> runs,
        Optional<List<Double>> mean,
        Optional<List<Double>> closedForm,
        List<String> notes,
        Optional<Histogram> histogram) {
    public Plot(
            int iterations,
            List<List<Double>> runs,
            Optional<List<Double>> mean,
            Optional<List<Double>> closedForm,
            List<String> notes) {
        this(iterations, runs, mean, closedForm, notes, Optional.empty());
    }

    public List<List<Double>> curves() {
        return Stream.of(runs.stream(), mean.stream(), closedForm.stream())
                .flatMap(curves -> curves)
                .toList();
    }
}
