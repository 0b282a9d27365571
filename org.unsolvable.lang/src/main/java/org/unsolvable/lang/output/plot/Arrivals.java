package org.unsolvable.lang.output.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.unsolvable.lang.program.Statement;

/** Brings runs from the program's start to the entry of the plotted loop. */
final class Arrivals {
    /** How many runs may miss the loop, or be excluded, for each one that is wanted. */
    private static final int TRIES = 50;

    private static final int FEWEST_TRIES = 1000;

    /** Of the loops before the plotted one, over all the runs. */
    private static final int MOST_ITERATIONS = 10 * SimulatedRun.MOST_ITERATIONS;

    /** An inner loop's first entry is often a short one, so this many are compared. */
    private static final int ENTRIES_COMPARED = 12;

    private final PlottedLoop plotted;
    private final Map<String, String> entrySymbols;
    private final SimulatedRun start;
    private final Scenario scenario;
    private final SplittableRandom seeds;
    private final List<String> notes;
    private int entry = 1;
    private int iterations;

    /** What must be said of the runs is added to {@code notes}. */
    Arrivals(PlottedLoop plotted, SimulatedRun start, Scenario scenario, List<String> notes) {
        this.plotted = plotted;
        entrySymbols = plotted.entrySymbols();
        this.start = start;
        this.scenario = scenario;
        this.notes = notes;
        seeds = new SplittableRandom(scenario.seed());
    }

    /** @throws NotSimulated if too few runs get there */
    List<SimulatedRun> of(int count) {
        Statement.While loop = plotted.statement();
        boolean inner = plotted.program().loops().stream()
                .anyMatch(outer -> Statement.all(outer.body()).anyMatch(within -> within == loop));
        if (inner) {
            entry = longestEntry();
            notes.add("This is entry " + entry + " into the loop in line "
                    + loop.head().line() + ".");
        }
        if (plotted.program().probabilistic() || entrySymbols.isEmpty()) {
            return independent(count);
        }
        // The closed form depends on the values at the entry, so the runs share those.
        SimulatedRun first = independent(1).get(0);
        return Stream.generate(() -> first.copy(seeds.nextLong())).limit(count).toList();
    }

    private List<SimulatedRun> independent(int count) {
        List<SimulatedRun> arrived = new ArrayList<>();
        int mostTries = plotted.program().probabilistic() || plotted.hasFreeChoice()
                ? Math.max(FEWEST_TRIES, TRIES * count)
                : 1;
        Optional<String> missed = Optional.empty();
        int rejected = 0;
        for (int tries = 0; arrived.size() < count; tries++) {
            boolean spent = tries == mostTries || iterations > MOST_ITERATIONS;
            if (spent && rejected > 0 && !arrived.isEmpty()) {
                // An observation may well be rare.
                break;
            } else if (spent) {
                throw new NotSimulated((arrived.isEmpty() ? "no run that was tried gets" : "too few runs get")
                        + " to the loop in line " + plotted.statement().head().line() + ", as "
                        + missed.orElse(
                                rejected > 0
                                        ? "an observation before it rejects them"
                                        : "the loops before it take too long"));
            }
            SimulatedRun next = start.copy(seeds.nextLong());
            SimulatedRun.Leg leg;
            int entries = 0;
            do {
                leg = next.enter();
                iterations += leg.iterations();
            } while (leg.ending() == SimulatedRun.Ending.ARRIVED && ++entries < entry);
            if (leg.ending() == SimulatedRun.Ending.ARRIVED) {
                entrySymbols.forEach(next::keep);
                arrived.add(next);
            } else if (leg.ending() == SimulatedRun.Ending.REJECTED) {
                rejected++;
            } else {
                missed = Optional.of(leg.why());
            }
        }
        if (rejected > 0 && plotted.program().probabilistic()) {
            notes.add(rejected + " runs were rejected by an observation before the loop, and " + arrived.size()
                    + " got to it.");
        }
        missed.filter(why -> plotted.program().probabilistic())
                .ifPresent(why -> notes.add("Only runs that get to the loop are counted; in others, " + why + "."));
        return arrived;
    }

    /** The first entry at which the first run stays in the loop the longest, as far as the plot shows. */
    private int longestEntry() {
        if (plotted.program().probabilistic()) {
            return 1;
        }
        SimulatedRun scout = start.copy(new SplittableRandom(scenario.seed()).nextLong());
        List<Integer> lengths = new ArrayList<>();
        while (lengths.size() < ENTRIES_COMPARED
                && !lengths.contains(scenario.iterations())
                && scout.enter().ending() == SimulatedRun.Ending.ARRIVED) {
            lengths.add(length(scout.copy(scenario.seed())));
        }
        return lengths.isEmpty() ? 1 : lengths.indexOf(Collections.max(lengths)) + 1;
    }

    private int length(SimulatedRun run) {

        for (int n = 0; n < scenario.iterations(); n++) {
            run.iterate();
            if (run.ended() || run.failure().isPresent()) {
                return run.iterations();
            }
        }
        return scenario.iterations();
    }
}
