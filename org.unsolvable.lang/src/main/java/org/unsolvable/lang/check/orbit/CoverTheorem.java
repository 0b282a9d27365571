package org.unsolvable.lang.check.orbit;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.math.dynamics.GridCover;
import org.unsolvable.lang.math.dynamics.LoopMap;
import org.unsolvable.lang.math.dynamics.Orbit;
import org.unsolvable.lang.math.dynamics.Subsystem;
import org.unsolvable.lang.math.enclosure.Enclosure;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.Budget;

/** A run that comes into a set of cells whose images lie in the set stays there. The checker builds that set anew, from the grid. */
public final class CoverTheorem {
    private CoverTheorem() {}

    /**
     * What holds of the whole run.
     *
     * @param ranges of the tracked variables, in every iteration
     * @param doubted the claims that it does not prove
     */
    public record Conclusion(
            List<Enclosure> ranges, List<List<Long>> cells, Set<Span> doubted, Set<LoopMap.Hazard> hazards) {}

    /** The run is followed by itself up to the iteration. The search for cells stays within the window. */
    public static Optional<Conclusion> of(
            LoopMap map,
            List<Integer> tracked,
            int iteration,
            List<BigDecimal> widths,
            List<Enclosure> window,
            Budget budget) {
        Orbit orbit = Orbit.until(iteration, map, tracked, budget);
        if (orbit.isOver()) {
            return Optional.empty();
        }
        Subsystem system = orbit.subsystem(tracked);
        return GridCover.of(system, widths, system.select(orbit.state()), window, budget)
                .map(cover -> new Conclusion(
                        IntStream.range(0, tracked.size())
                                .mapToObj(i ->
                                        cover.hull().get(i).hull(orbit.hull().get(tracked.get(i))))
                                .toList(),
                        cover.cells(),
                        union(orbit.doubted(), cover.doubted()),
                        union(orbit.hazards(), cover.hazards())));
    }

    private static <T> Set<T> union(Set<T> first, Set<T> second) {
        return Stream.concat(first.stream(), second.stream()).collect(Collectors.toSet());
    }
}
