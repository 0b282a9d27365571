package org.unsolvable.lang.engine.refutation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.ir.Loop;
import org.unsolvable.lang.ir.Obligation;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.RefutationLimits;

/** Random runs, with the states that they show at each cut point and the obligations that they break. They are the same each time. */
public final class Sampler {
    private static final int[] SIZES = {1, 2, 3, 5, 5, 8, 8, 12, 12, 16, 20, 30};
    private static final int EARLY_VISITS = 4;
    private static final int KEPT_OF_A_SEED = 24;
    private static final int RETRIES = 12;

    /** Few small inputs may meet the assumptions, so larger ones are tried too. */
    private static final int WIDENING = 8;

    private final ControlFlowGraph flow;
    private final Function<Location, List<Integer>> scopes;
    private final Budget budget;
    private final SplittableRandom random = new SplittableRandom(1);
    private final List<Rational> constants;
    private final Map<Integer, Map<Map<Integer, RunValue>, Sample>> samples = new HashMap<>();
    private final Map<Integer, Failing> failing = new HashMap<>();

    /** First values that got past the first assumptions. */
    private final List<Map<Integer, Rational>> accepted = new ArrayList<>();

    private final Set<Integer> met = new HashSet<>();
    private final Set<Integer> surelyMet = new HashSet<>();
    private final Set<Integer> visited = new HashSet<>();
    private long visits;

    /** Where a run begins. */
    private enum Origin {
        START,
        LEAP,
        GUESS
    }

    /** A replay keeps more values exact, so it may fail later than the run did, but seldom far later. */
    private record Failing(RunChoices witness, long size, int mostVisits) {}

    /** {@code scopes} gives the symbols to note at each cut point. */
    public Sampler(
            ControlFlowGraph flow, Function<Location, List<Integer>> scopes, List<Rational> constants, Budget budget) {
        this.flow = flow;
        this.scopes = scopes;
        this.constants = constants;
        this.budget = budget;
    }

    public List<Sample> at(Location point) {
        return List.copyOf(samples.getOrDefault(point.id(), Map.of()).values());
    }

    /** How many runs from the start got past the first assumptions. */
    public int accepted() {
        return accepted.size();
    }

    /** Whether some run from the start has reached the obligation's failure, surely or not. */
    public boolean hasMet(Obligation obligation) {
        return met.contains(obligation.id());
    }

    public boolean hasSurelyMet(Obligation obligation) {
        return surelyMet.contains(obligation.id());
    }

    /** The smallest run so far that breaks the obligation, if its replay confirms that. */
    public Optional<Replay> refutation(Obligation obligation) {
        return Optional.ofNullable(failing.remove(obligation.id()))
                .flatMap(found -> Replay.smallest(flow, obligation, found.witness(), found.mostVisits(), budget));
    }

    /** Runs from the start. Most of them leave a loop after {@code iterations}, and all end after about {@code mostVisits} to each cut point. */
    public void runFromStart(int runs, int iterations, int mostVisits) {
        long last = visits + (long) mostVisits * flow.cuts().size();
        if (flow.hasOneRun()) {
            new Trial(Origin.START, mostVisits, RefutationLimits.SAMPLES / 3).run(flow.start(), SIZES[0], Map.of());
            return;
        }
        for (int done = 0, tries = 0;
                done < runs && tries < RefutationLimits.TRIES_FOR_A_RUN * runs && visits < last;
                tries++) {
            Map<Integer, Rational> pinned = new TreeMap<>();
            // Where assumptions turn most runs away, those that passed are varied.
            if (!accepted.isEmpty() && tries > 2 * done + 10 && random.nextBoolean()) {
                pinned.putAll(accepted.get(random.nextInt(accepted.size())));
                pinned.keySet().removeIf(symbol -> random.nextInt(3) == 0);
            }
            done += new Trial(Origin.START, done % 8 == 7 ? 8 * iterations : iterations, 16)
                            .run(
                                    flow.start(),
                                    SIZES[tries % SIZES.length]
                                            * (tries > 2 * done + 10 ? 1 + random.nextInt(WIDENING) : 1),
                                    pinned)
                    ? 1
                    : 0;
        }
    }

    /** One run from a state that the solver has proposed. Unless the point is the start, no real run need reach it, so it only fills in where those show nothing. */
    void runFrom(Location point, Map<Integer, Rational> pinned, int iterations) {
        new Trial(point.kind() == Location.Kind.START ? Origin.START : Origin.GUESS, iterations, KEPT_OF_A_SEED)
                .run(point, SIZES[random.nextInt(SIZES.length)], pinned);
    }

    /** One run from a state that a run which has been seen would come to. */
    void runOn(Location point, Map<Integer, Rational> state, int iterations) {
        new Trial(Origin.LEAP, iterations, KEPT_OF_A_SEED).run(point, SIZES[0], state);
    }

    private final class Trial implements Run.Listener {
        private final Origin origin;
        private final boolean real;
        private final int iterations;
        private final int mostKept;
        private final SortedMap<Integer, Rational> inputs = new TreeMap<>();
        private final Map<Integer, Integer> counts = new HashMap<>();
        private final Map<Integer, List<Sample>> kept = new HashMap<>();
        private int length;

        Trial(Origin origin, int iterations, int mostKept) {
            this.origin = origin;
            real = origin == Origin.START;
            this.iterations = iterations;
            this.mostKept = mostKept;
        }

        /** Gives whether it got as far as a further cut point. */
        boolean run(Location from, int size, Map<Integer, Rational> pinned) {
            RandomDecider decider = new RandomDecider(random, constants, size, pinned);
            Stream<Integer> open = real
                    ? flow.inputs().stream()
                    : Stream.concat(
                                    flow.live(from).stream().boxed(),
                                    Stream.concat(flow.inputs().stream(), scopes.apply(from).stream()))
                            .distinct();
            open.forEach(symbol -> {
                Fact natural =
                        Fact.notNegative(Polynomials.variable(flow.names().variableOf(symbol)));
                inputs.put(
                        symbol,
                        decider.value(
                                symbol,
                                flow.isWhole(symbol),
                                flow.types()
                                        .of(flow.names().variableOf(symbol))
                                        .conjuncts()
                                        .contains(natural)));
            });
            new Run(flow, decider, this, RefutationLimits.RUN_BITS, budget).from(from, inputs);
            if (real) {
                visited.addAll(kept.keySet());
            } else if (origin == Origin.GUESS) {
                kept.keySet().removeAll(visited);
            }
            kept.forEach((id, found) -> {
                Map<Map<Integer, RunValue>, Sample> known = samples.computeIfAbsent(id, key -> new LinkedHashMap<>());
                found.stream()
                        .limit(Math.max(EARLY_VISITS, RefutationLimits.SAMPLES - known.size()))
                        .forEach(sample -> known.putIfAbsent(sample.values(), sample));
            });
            if (real && length > 1) {
                accepted.add(decider.firstValues());
            }
            return length > 1;
        }

        @Override
        public boolean visits(Location point, Run run) {
            visits += length > 0 ? 1 : 0;
            int count = counts.merge(point.id(), 1, Integer::sum);
            if (length++ > 0) {
                List<Sample> here = kept.computeIfAbsent(point.id(), id -> new ArrayList<>());
                // The first visits and the latest stay; each other has the same chance.
                if (here.size() < mostKept) {
                    here.add(sample(point, run));
                } else if (count < RefutationLimits.SAMPLES || count % 16 == 0) {
                    int slot = random.nextInt(count);
                    if (slot >= EARLY_VISITS && slot < mostKept) {
                        here.set(slot, here.get(mostKept - 1));
                    }
                    here.set(mostKept - 1, sample(point, run));
                }
            }
            return count <= (point.loop().flatMap(Loop::outer).isPresent() ? 8L : 1L) * iterations;
        }

        private Sample sample(Location point, Run run) {
            Map<Integer, RunValue> values = new HashMap<>();
            scopes.apply(point).forEach(symbol -> run.value(symbol).ifPresent(value -> values.put(symbol, value)));
            return new Sample(values, real && run.isSure() ? Optional.of(inputs) : Optional.empty(), run.hasWrapped());
        }

        @Override
        public void fails(Obligation obligation, Run run) {
            if (!real) {
                return;
            }
            met.add(obligation.id());
            if (run.isSure()) {
                surelyMet.add(obligation.id());
            }
            Failing known = failing.get(obligation.id());
            long size = 4L * length + (run.isSure() ? 0 : Integer.MAX_VALUE);
            if (!obligation.kind().isMarker() && (known == null || size < known.size())) {
                RunChoices witness = new RunChoices(inputs, List.copyOf(run.decisions()));
                failing.merge(
                        obligation.id(),
                        new Failing(witness, size + witness.size(), 2 * length + RefutationLimits.FURTHER_VISITS),
                        (old, found) -> found.size() < old.size() ? found : old);
            }
        }

        @Override
        public int retries() {
            return RETRIES;
        }
    }
}
