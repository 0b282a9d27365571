package org.unsolvable.lang.engine.orbit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.unsolvable.lang.check.orbit.CoverTheorem;
import org.unsolvable.lang.math.dynamics.GridCover;
import org.unsolvable.lang.math.dynamics.LoopMap;
import org.unsolvable.lang.math.dynamics.Orbit;
import org.unsolvable.lang.math.dynamics.Subsystem;
import org.unsolvable.lang.math.enclosure.Enclosure;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.OrbitLimits;

/** Finds a grid on which the cells of a run close up, and refines it while that may prove more. */
final class CoverSearch {
    /** The iterations that are followed one by one, so that the grid need only fit where the run ends up. */
    static final int TRANSIENT = 64;

    /** The cells across the run's extent on the first grid, by the number of variables. */
    private static final int[] FIRST_CELLS = {500, 50, 20};

    private static final int REFINEMENTS = 4;

    /** A run that hardly moves any more gets a grid of this share of its size. */
    private static final double LEAST_EXTENT = 1e-3;

    private static final double LARGEST = 1e100;
    private static final double ESCAPING = 1.5;

    private final GraphMap map;
    private final LoopMap checked;
    private final SampledRun run;
    private final Budget budget;
    private final List<Integer> tracked;
    private Optional<Found> best = Optional.empty();

    /** A cover that the checker has built too. */
    record Found(List<Integer> tracked, List<BigDecimal> widths, CoverTheorem.Conclusion conclusion) {}

    /** The run has got past the transient. */
    CoverSearch(GraphMap map, LoopMap checked, SampledRun run, Budget budget) {
        this.map = map;
        this.checked = checked;
        this.run = run;
        this.budget = budget;
        tracked = map.variables().stream()
                .filter(name -> map.isLive(name) && size(name, TRANSIENT) < LARGEST && !drifts(name))
                .toList();
    }

    /** Whether the last half of the run has gone well beyond the first, as a counter does. */
    private boolean drifts(int name) {
        DoubleSummaryStatistics early = run.extent(name, 1, run.last() / 2);
        DoubleSummaryStatistics all = run.extent(name, 1, run.last());
        return all.getMax() - all.getMin() > ESCAPING * (early.getMax() - early.getMin());
    }

    private double size(int name, int from) {
        DoubleSummaryStatistics values = run.extent(name, from, run.last());
        return Math.max(Math.abs(values.getMin()), Math.abs(values.getMax()));
    }

    private double extent(int name) {
        DoubleSummaryStatistics values = run.extent(name, TRANSIENT, run.last());
        double least = LEAST_EXTENT
                * (size(name, TRANSIENT) > LEAST_EXTENT * size(name, 1) ? size(name, TRANSIENT) : size(name, 1));
        return Math.max(values.getMax() - values.getMin(), least > 1 / LARGEST ? least : LEAST_EXTENT);
    }

    /** The greatest of 1, 2 and 5 times a power of ten that is no more. */
    private static BigDecimal round(double width) {
        BigDecimal digit = new BigDecimal(width, new MathContext(1, RoundingMode.DOWN));
        int first = digit.unscaledValue().intValueExact();
        return BigDecimal.valueOf(first >= 5 ? 5 : Math.min(2, first), digit.scale());
    }

    Optional<Found> found() {
        return best;
    }

    /** {@code claims} are those that it would be good to prove. */
    void search(List<Integer> wanted, Set<Span> claims) {
        if (tracked.isEmpty()
                || tracked.size() > OrbitLimits.COVERED_VARIABLES
                || claims.isEmpty() && Collections.disjoint(tracked, wanted)) {
            return;
        }
        List<Enclosure> window = tracked.stream()
                .map(name -> {
                    DoubleSummaryStatistics values = run.extent(name, TRANSIENT, run.last());
                    return Enclosure.between(
                            BigDecimal.valueOf(values.getMin() - extent(name)),
                            BigDecimal.valueOf(values.getMax() + extent(name)));
                })
                .toList();
        Orbit orbit = Orbit.until(TRANSIENT, map, tracked, budget);
        for (int level = 0; level < REFINEMENTS && !orbit.isOver(); level++) {
            double cells = FIRST_CELLS[tracked.size() - 1] * Math.pow(tracked.size() == 1 ? 2.5 : 2, level);
            List<BigDecimal> widths =
                    tracked.stream().map(name -> round(extent(name) / cells)).toList();
            Subsystem system = orbit.subsystem(tracked);
            GridCover.of(system, widths, system.select(orbit.state()), window, budget)
                    .filter(cover -> best.isEmpty()
                            || lacks(cover.doubted(), cover.hazards(), claims)
                                    < lacks(best.get().conclusion(), claims))
                    .flatMap(cover -> CoverTheorem.of(checked, tracked, TRANSIENT, widths, window, budget))
                    .ifPresent(conclusion -> best = Optional.of(new Found(tracked, widths, conclusion)));
            if (best.filter(found ->
                            lacks(found.conclusion(), claims) <= lacks(orbit.doubted(), orbit.hazards(), claims))
                    .isPresent()) {
                return;
            }
        }
    }

    private static long lacks(CoverTheorem.Conclusion conclusion, Set<Span> claims) {
        return lacks(conclusion.doubted(), conclusion.hazards(), claims);
    }

    private static long lacks(Set<Span> doubted, Set<LoopMap.Hazard> hazards, Set<Span> claims) {
        return claims.stream().filter(doubted::contains).count() + (hazards.contains(LoopMap.Hazard.FAULTS) ? 1 : 0);
    }
}
