package org.unsolvable.lang.output.plot;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The curves of one subject, each with a value for every iteration from 0; NaN stands for a gap.
 *
 * @param runs some of the simulated runs
 * @param mean over all the runs of a probabilistic loop
 * @param spread of those runs, if they differ
 * @param range proved to hold the subject in every iteration
 * @param limits its proved limit, or the values of the cycle that it tends to
 * @param notes sentences that say what is proved, and explain the gaps
 * @param histogram in place of the curves, for a distribution
 * @param orbit in place of the curves, for a run in the plane
 * @param band proved to hold the goal of a random loop
 */
public record Plot(
        Titles titles,
        int iterations,
        List<List<Double>> runs,
        Optional<List<Double>> mean,
        Optional<Spread> spread,
        Optional<List<Double>> closedForm,
        Optional<Range> range,
        List<Double> limits,
        List<String> notes,
        Optional<Histogram> histogram,
        Optional<PlaneOrbit> orbit,
        Optional<ProvedBand> band) {
    /** What the horizontal and the vertical axis measure. */
    public record Titles(String across, String up) {}

    /** At each iteration, the 5th and the 95th percentile of the runs. */
    public record Spread(List<Double> low, List<Double> high) {
        static final int PERCENT = 90;
    }

    /** Both ends are included. */
    public record Range(double low, double high) {}

    static Plot of(List<String> notes, Histogram bars) {
        return withoutCurves(
                new Titles(bars.quantity(), "share of runs"), 0, notes, Optional.of(bars), Optional.empty());
    }

    static Plot of(Titles titles, int iterations, List<String> notes, PlaneOrbit orbit) {
        return withoutCurves(titles, iterations, notes, Optional.empty(), Optional.of(orbit));
    }

    private static Plot withoutCurves(
            Titles titles, int iterations, List<String> notes, Optional<Histogram> bars, Optional<PlaneOrbit> orbit) {
        return new Plot(
                titles,
                iterations,
                List.of(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                List.copyOf(notes),
                bars,
                orbit,
                Optional.empty());
    }

    /** The sentences about the band come first. */
    Plot with(Optional<ProvedBand> proved, List<String> sentences) {
        List<String> all = Stream.concat(sentences.stream(), notes.stream()).toList();
        return new Plot(
                titles, iterations, runs, mean, spread, closedForm, range, limits, all, histogram, orbit, proved);
    }

    /** All that the vertical axis must have room for. */
    DoubleStream heights() {
        return Stream.of(
                        curves().stream().flatMap(List::stream),
                        range.stream().flatMap(ends -> Stream.of(ends.low(), ends.high())),
                        limits.stream(),
                        band.stream().flatMap(ProvedBand::heights),
                        orbit.stream().flatMap(PlaneOrbit::places).map(PlaneOrbit.Place::up))
                .flatMap(some -> some)
                .mapToDouble(value -> value);
    }

    public List<List<Double>> curves() {
        return Stream.of(
                        runs.stream(),
                        mean.stream(),
                        spread.stream().flatMap(edges -> Stream.of(edges.low(), edges.high())),
                        closedForm.stream())
                .flatMap(curves -> curves)
                .toList();
    }
}
