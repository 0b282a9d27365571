package org.unsolvable.lang.output.plot;

import java.util.List;
import java.util.stream.Stream;
import org.unsolvable.lang.report.Equilibrium;

/**
 * A run as points in the plane.
 *
 * @param states one for each iteration from 0, as far as the run is known
 * @param region proved to hold the states from iteration {@code from} on; empty if there is no such proof
 */
public record PlaneOrbit(List<Place> states, List<Box> region, int from, List<FixedPoint> fixedPoints) {
    /** In the values of the variables. */
    public record Place(double across, double up) {}

    /** A rectangle, by two opposite corners. */
    public record Box(Place low, Place high) {}

    /** Its stability is that for the values of the parameters in the run. */
    public record FixedPoint(Place place, Equilibrium.Stability stability) {
        boolean isStable() {
            return stability == Equilibrium.Stability.STABLE;
        }
    }

    /** All that the picture must have room for. */
    Stream<Place> places() {
        return Stream.of(
                        states.stream(),
                        region.stream().flatMap(box -> Stream.of(box.low(), box.high())),
                        fixedPoints.stream().map(FixedPoint::place))
                .flatMap(some -> some);
    }
}
