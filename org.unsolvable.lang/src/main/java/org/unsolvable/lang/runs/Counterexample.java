package org.unsolvable.lang.runs;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.algebra.Rational;
import org.unsolvable.lang.budget.Budget;
import org.unsolvable.lang.budget.Stopped;
import org.unsolvable.lang.model.Loop;
import org.unsolvable.lang.model.Source;
import org.unsolvable.lang.model.Step;

/** A state that a real run reaches, for these values of the parameters and start symbols, and where a test fails. */
public record Counterexample(int iteration, State state, Interpreter run) {
    private static final int TRIALS = 24;

    /** Whether every run was followed up to here, so that none fails sooner. */
    public boolean exhaustive() {
        return iteration == 0 || run.isExhaustive();
    }

    /** What a state must not be. */
    @FunctionalInterface
    public interface Failure {
        boolean occurs(State state, Interpreter run);
    }

    /**
     * The earliest up to iteration {@code last} that the work allows to be found. All trials advance together; {@code fixed} gives some symbols
     * their value in all of them.
     */
    public static Optional<Counterexample> find(
            Loop loop, Failure failure, Map<Integer, Rational> fixed, int last, Budget budget) {

        return Stopped.unlessTooLarge(() -> {
                    Map<Interpreter, Set<State>> trials = new LinkedHashMap<>();
                    Set<Integer> probabilities = probabilities(loop);
                    for (int trial = 0; trial < (loop.hasSymbols() ? TRIALS : 1); trial++) {
                        int seed = trial;
                        Interpreter run = new Interpreter(
                                loop, s -> fixed.getOrDefault(s, guess(seed, s, probabilities.contains(s))), budget);
                        trials.put(run, run.start());
                    }
                    return search(trials, failure, last);
                })
                .flatMap(found -> found);
    }

    private static Optional<Counterexample> search(Map<Interpreter, Set<State>> trials, Failure failure, int last) {
        for (int iteration = 0; iteration <= last && !trials.isEmpty(); iteration++) {
            for (Map.Entry<Interpreter, Set<State>> trial : trials.entrySet()) {
                if (iteration > 0) {
                    Set<State> next = trial.getKey().iterate(trial.getValue());
                    trial.setValue(iteration > 1 && next.equals(trial.getValue()) ? Set.of() : next);
                }
                for (State state : trial.getValue()) {
                    if (failure.occurs(state, trial.getKey())) {
                        return Optional.of(new Counterexample(iteration, state, trial.getKey()));
                    }
                }
            }
            trials.values().removeIf(Set::isEmpty);
        }
        return Optional.empty();
    }

    private static Set<Integer> probabilities(Loop loop) {
        return Stream.concat(Step.updates(loop.start()).stream(), Step.updates(loop.body()).stream())
                .flatMap(u -> u.source() instanceof Source.Mixture mixture ? mixture.weights().stream() : Stream.of())
                .flatMap(weight -> weight.symbols().stream())
                .collect(Collectors.toSet());
    }

    /** Small whole numbers first, as people would try; later also larger, negative and fractional ones. */
    private static Rational guess(int trial, int symbol, boolean probability) {
        SplittableRandom random = new SplittableRandom(1_000_003L * trial + symbol);
        if (probability && trial % 4 != 3) {
            return Rational.of(1, random.nextInt(2, 5 + trial));
        }
        return switch (trial / 6) {
            case 0, 1 -> Rational.of(random.nextInt(1, 10));
            case 2 -> Rational.of(random.nextInt(-20, 200));
            default -> Rational.of(random.nextInt(-9, 10), random.nextInt(1, 4));
        };
    }
}
