package org.unsolvable.lang.properties;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.hipparchus.fraction.BigFraction;

/** All runs that have come to one place: the probability of each state. */
final class Runs {
    private static final int MOST_STATES = 4000;

    private final Map<Map<String, BigFraction>, BigFraction> weights = new LinkedHashMap<>();

    static Runs from(Map<String, BigFraction> state) {
        Runs runs = new Runs();
        runs.add(state, BigFraction.ONE);
        return runs;
    }

    void add(Map<String, BigFraction> state, BigFraction weight) {
        weights.merge(state, weight, BigFraction::add);
        if (weights.size() > MOST_STATES) {
            throw new TooLarge();
        }
    }

    Runs addAll(Runs others) {
        others.forEach(this::add);
        return this;
    }

    void forEach(BiConsumer<Map<String, BigFraction>, BigFraction> action) {
        weights.forEach(action);
    }

    Set<Map<String, BigFraction>> states() {
        return weights.keySet();
    }

    boolean isEmpty() {
        return weights.isEmpty();
    }

    static Map<String, BigFraction> with(Map<String, BigFraction> state, String name, BigFraction value) {
        Map<String, BigFraction> changed = new HashMap<>(state);
        changed.put(name, value);
        return changed;
    }

    Runs with(String name, Function<Map<String, BigFraction>, BigFraction> value) {
        Runs changed = new Runs();
        forEach((state, weight) -> changed.add(with(state, name, value.apply(state)), weight));
        return changed;
    }

    BigFraction probability() {
        return weights.values().stream().reduce(BigFraction.ZERO, BigFraction::add);
    }

    /** Given that a run is among these. */
    BigFraction mean(Function<Map<String, BigFraction>, BigFraction> value) {
        return weights.entrySet().stream()
                .map(entry -> value.apply(entry.getKey()).multiply(entry.getValue()))
                .reduce(BigFraction.ZERO, BigFraction::add)
                .divide(probability());
    }
}
