package org.unsolvable.lang.engine.martingale;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.ir.Loop;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;

/** What one iteration of a loop does, from its head to its head through any inner loops, where that is the same on every path. */
final class FixedIteration {
    private final Regions regions;
    private final Location head;
    private final List<HeadTransition> inside;
    private final Map<Integer, Optional<Scalar>> fixed = new HashMap<>();

    FixedIteration(Regions regions, Location head) {
        this.regions = regions;
        this.head = head;
        Loop loop = head.loop().orElseThrow();
        inside = regions.transitions()
                .all()
                .filter(transition -> loop.holds(transition.from())
                        && transition.to().filter(loop::holds).isPresent())
                .toList();
    }

    Regions regions() {
        return regions;
    }

    /** The transitions that it is made of. */
    List<HeadTransition> transitions() {
        return inside;
    }

    Optional<Scalar> atEntry(Polynomial<Scalar> polynomial) {
        return regions.atEntry(head, polynomial);
    }

    /** With its value in place of each variable that the loop is entered with and leaves alone. */
    Polynomial<Scalar> settled(Polynomial<Scalar> polynomial) {
        Map<Integer, Polynomial<Scalar>> values = new HashMap<>();
        polynomial
                .variables()
                .forEach(symbol -> fixed.computeIfAbsent(symbol, this::fixedValue)
                        .ifPresent(value -> values.put(symbol, Polynomial.of(value))));
        return polynomial.substitute(values, regions.budget());
    }

    private Optional<Scalar> fixedValue(int symbol) {
        Polynomial<Scalar> variable = Polynomial.variable(symbol);
        boolean kept = regions.symbols().isVariable(symbol)
                && inside.stream()
                        .allMatch(transition ->
                                variable.equals(transition.effect().updates().getOrDefault(symbol, variable)));
        return kept ? atEntry(variable) : Optional.empty();
    }

    /** The polynomial's value one iteration later, if the state decides that. */
    Optional<Polynomial<Scalar>> next(Polynomial<Scalar> polynomial) {
        return backwards(
                polynomial,
                (transition, later) -> Optional.of(transition.effect().after(later, regions.budget()))
                        .filter(value ->
                                !value.holds(symbol -> !regions.symbols().isVariable(symbol)))
                        .map(this::settled));
    }

    /** Carries a value from the end of the iteration to its beginning. Empty unless all paths agree at each head. */
    <T> Optional<T> backwards(T last, BiFunction<HeadTransition, T, Optional<T>> before) {
        Map<Location, T> known = new HashMap<>();
        Deque<Location> waiting = new ArrayDeque<>(List.of(head));
        while (!waiting.isEmpty()) {
            Location to = waiting.pop();
            for (HeadTransition transition : inside) {
                if (transition.leadsTo(to)) {
                    Optional<T> value = before.apply(transition, to.equals(head) ? last : known.get(to));
                    T other = known.get(transition.from());
                    if (value.isEmpty() || other != null && !other.equals(value.get())) {
                        return Optional.empty();
                    } else if (other == null && !transition.from().equals(head)) {
                        waiting.push(transition.from());
                    }
                    known.put(transition.from(), value.get());
                }
            }
        }
        return Optional.ofNullable(known.get(head));
    }
}
