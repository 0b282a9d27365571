package org.unsolvable.lang.properties;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;

/**
 * All runs from one set of inputs, as a graph in which the stars pick a move and chance picks one of its steps. Whatever the stars pick, a
 * run must end with probability 1. It knows nothing of the product's model.
 */
final class Game {
    static final Place END = state -> List.of();

    private static final int MOST_POSITIONS = 20_000;
    private static final int MOST_SWEEPS = 5_000;
    private static final double SETTLED = 1e-11;

    private final Map<Position, Integer> numbers = new HashMap<>();
    private final List<Position> positions = new ArrayList<>();
    private final List<List<List<Edge>>> moves = new ArrayList<>();

    /** A place in a program. */
    @FunctionalInterface
    interface Place {
        /** Each is a list of steps whose probabilities add up to 1. */
        List<List<Step>> moves(Map<String, BigFraction> state);
    }

    /** What only adds up is no part of a state, but among the {@code gains}, so that the states stay few. */
    record Step(double probability, Map<String, Double> gains, Place place, Map<String, BigFraction> state) {}

    /** The least and the greatest mean that the stars can bring about. */
    record Range(double least, double greatest) {}

    private record Position(Place place, Map<String, BigFraction> state) {}

    private record Edge(double probability, Map<String, Double> gains, int target) {}

    /** Throws {@link TooLarge}. */
    Game(Place start, Map<String, BigFraction> inputs) {
        number(new Position(start, inputs));
        while (moves.size() < positions.size()) {
            Position position = positions.get(moves.size());
            moves.add(position.place().moves(position.state()).stream()
                    .map(move -> move.stream().map(this::edge).toList())
                    .toList());
        }
    }

    private Edge edge(Step step) {
        return new Edge(step.probability(), step.gains(), number(new Position(step.place(), step.state())));
    }

    private int number(Position position) {
        if (positions.size() > MOST_POSITIONS) {
            throw new TooLarge();
        }
        return numbers.computeIfAbsent(position, key -> {
            positions.add(key);
            return positions.size() - 1;
        });
    }

    /** Of all gains with this name in a run. Throws {@link TooLarge}. */
    Range total(String name) {
        return new Range(-greatest(name, -1), greatest(name, 1));
    }

    /** By value iteration, from the last positions to the first. */
    private double greatest(String name, int sign) {
        double[] values = new double[moves.size()];
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            double change = 0;
            for (int i = values.length - 1; i >= 0; i--) {
                double best = moves.get(i).isEmpty() ? 0 : Double.NEGATIVE_INFINITY;
                for (List<Edge> move : moves.get(i)) {
                    double mean = 0;
                    for (Edge edge : move) {
                        mean += edge.probability()
                                * (sign * edge.gains().getOrDefault(name, 0.0) + values[edge.target()]);
                    }
                    best = Math.max(best, mean);
                }
                change = Math.max(change, Math.abs(best - values[i]));
                values[i] = best;
            }
            if (change < SETTLED) {
                return values[0];
            }
        }
        throw new TooLarge();
    }
}
