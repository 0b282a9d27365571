package org.unsolvable.lang.engine.chain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.unsolvable.lang.engine.exit.question.ClosedSpace;
import org.unsolvable.lang.engine.exit.question.Effect;
import org.unsolvable.lang.engine.recurrence.loop.dependency.Components;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.linear.SparseSystem;
import org.unsolvable.lang.program.budget.Budget;

/**
 * The linear system for one polynomial. What it is worth from a state on, over the runs that end, is a polynomial in the variables that
 * are no part of the state. The unknowns are its coordinates in a space that each component of the chain has of its own.
 */
final class ChainEquations {
    private final Chain chain;
    private final Budget budget;
    private final Polynomial<Scalar> goal;

    /** Without a cycle every mean exists, so the draws are averaged at once. */
    private final boolean cyclic;

    private final Map<Integer, Place> places = new HashMap<>();
    private final Map<Crossing, List<Entry>> crossings = new HashMap<>();
    private final List<ClosedSpace> spaces = new ArrayList<>();
    private final List<Integer> elements = new ArrayList<>();
    private final List<List<Link>> links = new ArrayList<>();

    /** A state's space, and the number of its first unknown. */
    private record Place(ClosedSpace space, int first) {}

    /** {@code to} is empty at the end. */
    private record Crossing(int effect, ClosedSpace from, Optional<ClosedSpace> to) {}

    private record Closure(Set<Polynomial<Scalar>> seeds, Set<Integer> effects) {}

    /**
     * An element of the later space holds an element of the earlier one, times a coefficient and a product of draws.
     *
     * @param mean the expected value of those two factors together
     */
    record Entry(int earlier, int later, Scalar coefficient, Monomial draws, Effect effect, Scalar mean) {}

    /** One term of an unknown's equation. {@code to} is another unknown, or {@link Chain#END} for a constant. */
    record Link(int to, Scalar probability, Entry entry, Chain.Kind kind) {}

    /** {@code components} are those of the states that can reach the end. */
    ChainEquations(Chain chain, List<SortedSet<Integer>> components, Polynomial<Scalar> goal, Budget budget) {
        this.chain = chain;
        this.goal = goal;
        this.budget = budget;
        cyclic = components.stream().anyMatch(chain::isCyclic);
        Map<Closure, ClosedSpace> known = new HashMap<>();
        for (SortedSet<Integer> component : components) {
            ClosedSpace space = known.computeIfAbsent(
                    closure(component),
                    closure -> new ClosedSpace(
                            closure.seeds(),
                            closure.effects().stream().map(chain.effects()::get).toList(),
                            budget));
            for (int state : component) {
                places.put(state, new Place(space, links.size()));
                for (int i = 0; i < space.basis().size(); i++) {
                    spaces.add(space);
                    elements.add(i);
                    links.add(new ArrayList<>());
                }
            }
            component.forEach(this::link);
        }
        dropZeros();
    }

    private Closure closure(Set<Integer> component) {
        Closure closure = new Closure(new LinkedHashSet<>(), new TreeSet<>());
        for (int state : component) {
            for (Chain.Edge edge : chain.edges().get(state)) {
                if (component.contains(edge.to())) {
                    closure.effects().add(edge.effect());
                } else if (edge.to() == Chain.END || places.containsKey(edge.to())) {
                    basis(space(edge.to()))
                            .forEach(element -> closure.seeds()
                                    .addAll(parts(edge.effect(), element).values()));
                }
            }
        }
        return closure;
    }

    private Optional<ClosedSpace> space(int state) {
        return Optional.ofNullable(places.get(state)).map(Place::space);
    }

    private List<Polynomial<Scalar>> basis(Optional<ClosedSpace> space) {
        return space.map(ClosedSpace::basis).orElse(List.of(goal));
    }

    private Map<Monomial, Polynomial<Scalar>> parts(int effect, Polynomial<Scalar> element) {
        budget.spend(1);
        return cyclic
                ? ClosedSpace.parts(chain.effects().get(effect), element, budget)
                : Map.of(Monomial.ONE, chain.effects().get(effect).expected(element, budget));
    }

    private void link(int state) {
        Place place = places.get(state);
        for (Chain.Edge edge : chain.edges().get(state)) {
            if (edge.to() == Chain.END || places.containsKey(edge.to())) {
                for (Entry entry : crossings.computeIfAbsent(
                        new Crossing(edge.effect(), place.space(), space(edge.to())), this::entries)) {
                    budget.spend(1);
                    int to = edge.to() == Chain.END
                            ? Chain.END
                            : places.get(edge.to()).first() + entry.later();
                    links.get(place.first() + entry.earlier())
                            .add(new Link(to, edge.probability(), entry, edge.kind()));
                }
            }
        }
    }

    private List<Entry> entries(Crossing crossing) {
        Effect effect = chain.effects().get(crossing.effect());
        List<Polynomial<Scalar>> basis = basis(crossing.to());
        List<Entry> entries = new ArrayList<>();
        IntStream.range(0, basis.size())
                .forEach(later -> parts(crossing.effect(), basis.get(later)).forEach((draws, part) -> {
                    Scalar moment = Scalar.constantOf(effect.averaged(Polynomial.of(draws), budget));
                    crossing.from()
                            .coordinates(part)
                            .forEach((earlier, coefficient) -> entries.add(
                                    new Entry(earlier, later, coefficient, draws, effect, coefficient.times(moment))));
                }));
        return entries;
    }

    /** Keeps only the terms on a path to a constant. */
    private void dropZeros() {
        Map<Integer, List<Integer>> readers = new HashMap<>();
        IntStream.range(0, links.size())
                .forEach(from -> links.get(from)
                        .forEach(link -> readers.computeIfAbsent(link.to(), to -> new ArrayList<>())
                                .add(from)));
        BitSet fed = Chain.reached(
                readers.getOrDefault(Chain.END, List.of()), unknown -> readers.getOrDefault(unknown, List.of()));
        links.forEach(row -> row.removeIf(link -> link.to() != Chain.END && !fed.get(link.to())));
    }

    /** Keeps only the equations that the start reads. A series that nothing reads may well diverge. */
    void dropUnread() {
        BitSet read = Chain.reached(List.of(start()), this::reads);
        IntStream.range(0, links.size())
                .filter(unknown -> !read.get(unknown))
                .forEach(unknown -> links.get(unknown).clear());
    }

    /** Leaves the equations of each level by itself. */
    void dropRises() {
        links.forEach(row -> row.removeIf(link -> link.kind() == Chain.Kind.RISE));
    }

    IntStream unknownsOf(int state) {
        Place place = places.get(state);
        return IntStream.range(
                place.first(), place.first() + place.space().basis().size());
    }

    /** The unknown that is the answer. The start has no variables, so its space holds only 1. */
    int start() {
        return places.get(0).first();
    }

    List<Link> links(int unknown) {
        return links.get(unknown);
    }

    private List<Integer> reads(int unknown) {
        return links.get(unknown).stream()
                .map(Link::to)
                .filter(to -> to != Chain.END)
                .toList();
    }

    ClosedSpace spaceOf(int unknown) {
        return spaces.get(unknown);
    }

    /** Its place in the basis of its space. */
    int elementOf(int unknown) {
        return elements.get(unknown);
    }

    /** The cycles among the unknowns, and the single ones, each after those that it reads. */
    List<SortedSet<Integer>> blocks() {
        Map<Integer, List<Integer>> reads = new LinkedHashMap<>();
        IntStream.range(0, links.size()).forEach(unknown -> reads.put(unknown, reads(unknown)));
        return Components.of(reads);
    }

    /** The equations, with {@code factor} in place of each link's entry. */
    SparseSystem system(BiFunction<Integer, Link, Scalar> factor) {
        List<Map<Integer, Scalar>> rows = new ArrayList<>();
        List<Scalar> constants = new ArrayList<>();
        for (int unknown = 0; unknown < links.size(); unknown++) {
            Map<Integer, Scalar> row = new HashMap<>();
            for (Link link : links.get(unknown)) {
                row.merge(link.to(), link.probability().times(factor.apply(unknown, link)), Scalar::plus);
            }
            constants.add(Objects.requireNonNullElse(row.remove(Chain.END), Scalar.ZERO));
            row.values().removeIf(Scalar::isZero);
            rows.add(row);
        }
        return new SparseSystem(rows, constants, blocks());
    }

    /** What the goal is worth from each state on, by the number of the state. Empty if the equations do not say. */
    Optional<IntFunction<Polynomial<Scalar>>> potentials() {
        return system((unknown, link) -> link.entry().mean()).solution(budget).map(values -> state -> {
            Place place = places.get(state);
            List<Polynomial<Scalar>> basis = place.space().basis();
            return IntStream.range(0, basis.size())
                    .mapToObj(i -> basis.get(i).times(values.get(place.first() + i)))
                    .reduce(Polynomial.zero(), Polynomial::plus);
        });
    }

    /** The sum of the series, which must converge absolutely. */
    Scalar total(Budget work) {
        SparseSystem system = system((unknown, link) -> link.entry().mean());
        // The start's equation is taken out, so that symbols in the start values leave the others plain numbers.
        Map<Integer, Scalar> weights = system.rows().set(start(), Map.of());
        Scalar constant = system.constants().set(start(), Scalar.ZERO);
        return weights.isEmpty() ? constant : constant.plus(system.solve(weights, work));
    }
}
