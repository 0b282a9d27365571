package org.unsolvable.lang.math.dynamics;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.unsolvable.lang.math.enclosure.Enclosure;
import org.unsolvable.lang.math.enclosure.Jets;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.OrbitLimits;

/** The run of a loop from its start, in enclosures. */
public final class Orbit {
    /** A value counts as known with so many digits. */
    public static final int KNOWN_DIGITS = 18;

    private final LoopMap map;
    private final MeanValue image;
    private final Budget budget;
    private final int digits;
    private final Set<LoopMap.Hazard> hazards = EnumSet.noneOf(LoopMap.Hazard.class);
    private final Set<Span> doubted = new HashSet<>();
    private final Map<Span, Breach> broken = new HashMap<>();
    private List<Enclosure> state = List.of();
    private List<Enclosure> hull = List.of();
    private int iteration;
    private boolean over;

    /** Every run breaks a claim in the iteration that begins in this state. */
    public record Breach(int iteration, List<Enclosure> state) {}

    public Orbit(LoopMap map, int digits, Budget budget) {
        this.map = map;
        this.digits = digits;
        this.budget = budget;
        Jets jets = new Jets(digits);
        image = new MeanValue(map, jets);
        arrive(map.start(jets));
    }

    /** As far as an iteration, or until the run is over. It is repeated with more digits as long as that keeps the wanted values known for longer. */
    public static Orbit until(int last, LoopMap map, List<Integer> wanted, Budget budget) {
        int digits = OrbitLimits.DIGITS;
        for (int lostBefore = -1; ; ) {
            Orbit orbit = new Orbit(map, digits, budget);
            while (orbit.iteration < last && orbit.knows(wanted) && orbit.advance()) {
                budget.check();
            }
            // Digits are mostly lost at a steady rate. Early on, that rate is known badly.
            long steady =
                    OrbitLimits.DIGITS + (digits - KNOWN_DIGITS) * 11L * last / (10L * Math.max(1, orbit.iteration));
            boolean hopeless = digits == OrbitLimits.MOST_DIGITS
                    || digits > 2 * OrbitLimits.DIGITS && steady > 2L * OrbitLimits.MOST_DIGITS;
            if (orbit.over || orbit.knows(wanted) || orbit.iteration <= lostBefore || hopeless) {
                orbit.advanceTo(last);
                return orbit;
            }
            lostBefore = orbit.iteration;
            digits = (int) Math.min(OrbitLimits.MOST_DIGITS, Math.max(digits * 5L / 4, Math.min(digits * 8L, steady)));
        }
    }

    /** One that may be any number is left aside, since no digits would mend that. */
    private boolean knows(List<Integer> wanted) {
        return wanted.stream().map(state::get).allMatch(value -> !value.bounded() || value.hasDigits(KNOWN_DIGITS));
    }

    private void arrive(LoopMap.Image found) {
        hazards.addAll(found.hazards());
        over = found.next().isEmpty();
        found.values().ifPresent(values -> {
            state = values;
            hull = hull.isEmpty()
                    ? values
                    : IntStream.range(0, values.size())
                            .mapToObj(i -> hull.get(i).hull(values.get(i)))
                            .toList();
        });
    }

    /** Gives whether a run may come to the head again. If none does, the state stays. */
    public boolean advance() {
        if (!over) {
            budget.spend(cost(digits));
            LoopMap.Image found = image.of(state);
            doubted.addAll(found.doubted());
            if (hazards.isEmpty()) {
                found.broken().forEach(claim -> broken.putIfAbsent(claim, new Breach(iteration, state)));
            }
            arrive(found);
            iteration += over ? 0 : 1;
        }
        return !over;
    }

    /** What one step counts as. */
    public static long cost(int digits) {
        return 100 + digits + (long) digits * digits / 500;
    }

    private void advanceTo(int last) {
        while (iteration < last && advance()) {
            budget.check();
        }
    }

    public int iteration() {
        return iteration;
    }

    /** Whether no run goes on from the present state. */
    public boolean isOver() {
        return over;
    }

    /** Empty if no run comes to the loop. */
    public List<Enclosure> state() {
        return state;
    }

    /** Of all states so far. */
    public List<Enclosure> hull() {
        return hull;
    }

    public Set<LoopMap.Hazard> hazards() {
        return Collections.unmodifiableSet(hazards);
    }

    /** The claims that may have failed before the present state. */
    public Set<Span> doubted() {
        return Collections.unmodifiableSet(doubted);
    }

    /** Those that surely have. */
    public Map<Span, Breach> broken() {
        return Collections.unmodifiableMap(broken);
    }

    /** Some of its variables, as a system of their own. */
    public Subsystem subsystem(List<Integer> tracked) {
        return Subsystem.of(map, tracked, state);
    }
}
