package org.unsolvable.lang.engine.orbit;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.unsolvable.lang.math.dynamics.LoopMap;
import org.unsolvable.lang.math.dynamics.Orbit;
import org.unsolvable.lang.math.enclosure.Enclosure;
import org.unsolvable.lang.math.enclosure.Jet;
import org.unsolvable.lang.math.enclosure.Jets;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.OrbitLimits;

/** The run as rounded numbers give it. It proves nothing, and suggests what to prove. */
final class SampledRun {
    /** Past this size, a variable has escaped. */
    private static final double HUGE = 1e60;

    /** A change that is so much smaller than the value is rounding. */
    private static final double NOISE = 1e-14;

    private final GraphMap map;
    private final List<Integer> watched;
    private final Budget budget;
    private final Jets jets = new Jets(OrbitLimits.DIGITS);
    private final List<List<Enclosure>> states = new ArrayList<>();
    private final List<double[]> rough = new ArrayList<>();
    private boolean over;

    /** It goes on while one of the {@code watched} variables is known, and not huge. */
    SampledRun(GraphMap map, List<Integer> watched, Budget budget) {
        this.map = map;
        this.watched = watched;
        this.budget = budget;
        add(map.start(jets));
    }

    private void add(LoopMap.Image image) {
        over = image.next().isEmpty();
        image.values().ifPresent(values -> {
            states.add(values.stream().map(jets.numbers()::middle).toList());
            rough.add(values.stream().mapToDouble(Enclosure::approximate).toArray());
        });
    }

    /** Gives whether it got as far as that iteration. */
    boolean reaches(int iteration) {
        while (last() < iteration
                && !over
                && (last() <= watched.size() || watched.stream().anyMatch(name -> Math.abs(at(last(), name)) < HUGE))) {
            budget.spend(Orbit.cost(OrbitLimits.DIGITS));
            add(map.step(state(last()).stream().map(Jet::constant).toList(), jets));
        }
        return last() >= iteration;
    }

    /** Whether it has ended, or faulted. */
    boolean isOver() {
        return over;
    }

    int last() {
        return states.size() - 1;
    }

    List<Enclosure> state(int iteration) {
        return states.get(iteration);
    }

    /** NaN if it may be any number. */
    double at(int iteration, int name) {
        return rough.get(iteration)[name];
    }

    /** Of its values from one iteration to another. NaN if one may be any number. */
    DoubleSummaryStatistics extent(int name, int first, int last) {
        return IntStream.rangeClosed(first, last).mapToDouble(n -> at(n, name)).summaryStatistics();
    }

    /** How its changes over a period in the last quarter of so many iterations compare with those in the second. 0 once they are rounding. */
    double shrinking(int name, int period, int iterations) {
        double late = change(name, period, iterations * 3 / 4, iterations);
        return late <= NOISE * Math.abs(at(iterations, name))
                ? 0
                : late / change(name, period, iterations / 4, iterations / 2);
    }

    private double change(int name, int period, int first, int last) {
        double most = 0;
        for (int n = first; n <= last; n++) {
            most = Math.max(most, Math.abs(at(n, name) - at(n - period, name)));
        }
        return most;
    }

    /** How its size in the second half of so many iterations compares with that in the first. */
    double growth(int name, int iterations) {
        DoubleSummaryStatistics early = extent(name, iterations / 4, iterations / 2);
        return Math.abs(at(iterations, name)) / Math.max(Math.abs(early.getMin()), Math.abs(early.getMax()));
    }
}
