package org.unsolvable.lang.properties;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.unsolvable.lang.program.NumberSet;

/** What becomes of all runs from one set of inputs, in exact fractions. It knows nothing of the product's model. */
final class Fates {
    /** The name under which a state counts the iterations of all loops. */
    static final String ITERATIONS = "#all";

    /** Likewise those of the outermost loop that it is in. */
    static final String OWN_ITERATIONS = "#own";

    final Map<String, BigFraction> inputs;
    final SortedSet<Integer> faultLines = new TreeSet<>();

    /** The runs that come to each claim or loop head, and those that leave each outermost loop, by line. */
    final Map<Integer, Runs> arrivals = new HashMap<>();

    final Map<Integer, Runs> exits = new HashMap<>();

    /** The lines of the loops in which some runs stay for ever. */
    final SortedSet<Integer> traps = new TreeSet<>();

    BigFraction endless = BigFraction.ZERO;

    BigFraction rejected = BigFraction.ZERO;
    boolean blocked;

    /** For each outermost loop by its line, the runs after 0, 1, … iterations. Those that have left it keep their values. */
    final Map<Integer, List<Round>> rounds = new HashMap<>();

    /** {@code anyLeft} says whether the guard has made a difference so far, and {@code whole} that no run was cut off. */
    record Round(Runs runs, boolean anyLeft, boolean whole) {}

    /** The probability of the runs that were not followed to their fate. */
    BigFraction cut = BigFraction.ZERO;

    /** Whether a loop may go round any number of times, though ever less likely. */
    boolean unbounded;

    Runs ended = new Runs();

    Fates(Map<String, BigFraction> inputs) {
        this.inputs = inputs;
    }

    /** Hears the value of a phrase in one state, after one series of draws. */
    interface Outcome<T> {
        void accept(Map<String, BigFraction> state, T value, BigFraction weight);
    }

    /** Tries every series of draws. A run that faults is not heard. */
    <T> void evaluate(int line, Phrase<T> phrase, Runs runs, Outcome<T> outcome) {
        runs.forEach((state, weight) -> {
            Deque<List<Integer>> waiting = new ArrayDeque<>(List.of(List.of()));
            while (!waiting.isEmpty()) {
                Series series = new Series(waiting.pop(), waiting);
                try {
                    T value = phrase.meaning().apply(state, series);
                    outcome.accept(state, value, weight.multiply(series.probability));
                } catch (ProgramState.Halt fault) {
                    faultLines.add(line);
                }
            }
        });
    }

    /** The runs in which the condition holds; the others are added to {@code otherwise}. */
    Runs where(int line, Phrase<Boolean> condition, Runs runs, Runs otherwise) {
        Runs holding = new Runs();
        evaluate(line, condition, runs, (state, holds, weight) -> (holds ? holding : otherwise).add(state, weight));
        return holding;
    }

    void arrive(int line, Runs runs) {
        arrivals.computeIfAbsent(line, key -> new Runs()).addAll(runs);
    }

    Runs at(int line) {
        return arrivals.getOrDefault(line, new Runs());
    }

    /** Follows the options that are given, then the first of each draw, and leaves the others for later. */
    private static final class Series implements Choices {
        private final List<Integer> taken;
        private final Deque<List<Integer>> waiting;
        private BigFraction probability = BigFraction.ONE;
        private int draws;

        Series(List<Integer> given, Deque<List<Integer>> waiting) {
            taken = new ArrayList<>(given);
            this.waiting = waiting;
        }

        @Override
        public BigFraction among(List<Option> options) {
            if (draws == taken.size()) {
                IntStream.range(1, options.size())
                        .forEach(other -> waiting.push(
                                Stream.concat(taken.stream(), Stream.of(other)).toList()));
                taken.add(0);
            }
            Option option = options.get(taken.get(draws++));
            probability = probability.multiply(option.probability());
            return option.value().get();
        }

        @Override
        public boolean either() {
            throw new IllegalArgumentException("a star has no probability");
        }

        @Override
        public BigFraction any(NumberSet set) {
            throw new IllegalArgumentException("a star has no probability");
        }
    }
}
