package org.unsolvable.lang.output.plot;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What is proved of a goal of a random loop. It bounds the goal, such as a mean, and no single run.
 *
 * @param goal as people read it
 * @param low for every iteration from 0, with NaN for a gap; so is {@code high}
 * @param longRun its value in the long run, or the two bounds on that, or nothing
 * @param converges whether that is a limit, and not only an average
 */
public record ProvedBand(String goal, List<Double> low, List<Double> high, List<Double> longRun, boolean converges) {
    /** Bounds that agree in so many digits are one value to the eye. */
    private static final double CLOSE = 1e-5;

    static boolean areOne(double low, double high) {
        return high - low <= CLOSE * Math.max(Math.abs(low), Math.abs(high)) + CLOSE * CLOSE;
    }

    boolean hasCourse() {
        return low.stream().anyMatch(Axis::isDrawn);
    }

    /** Whether it is a line. */
    boolean isThin() {
        return IntStream.range(0, low.size())
                .allMatch(n -> !Axis.isDrawn(low.get(n)) || areOne(low.get(n), high.get(n)));
    }

    Stream<Double> heights() {
        return Stream.of(low, high, longRun).flatMap(List::stream);
    }
}
