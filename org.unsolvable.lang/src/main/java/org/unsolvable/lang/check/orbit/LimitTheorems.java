package org.unsolvable.lang.check.orbit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.dynamics.LoopMap;
import org.unsolvable.lang.math.dynamics.Orbit;
import org.unsolvable.lang.math.dynamics.Subsystem;
import org.unsolvable.lang.math.enclosure.Enclosure;
import org.unsolvable.lang.math.enclosure.Enclosures;
import org.unsolvable.lang.math.enclosure.Jet;
import org.unsolvable.lang.math.enclosure.Jets;
import org.unsolvable.lang.math.enclosure.Matrix;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.OrbitLimits;

/** The theorems by which some variables converge. Each is about the runs that go on for ever. Variables are numbered as the program's names. */
public final class LimitTheorems {
    private final LoopMap map;
    private final StepLemmas lemmas;
    private final Budget budget;
    private final Jets jets = new Jets(OrbitLimits.DIGITS);
    private final Enclosures numbers = jets.numbers();

    public LimitTheorems(LoopMap map, StepLemmas lemmas, Budget budget) {
        this.map = map;
        this.lemmas = lemmas;
        this.budget = budget;
    }

    /** The run up to the iteration at which a proof sets in. */
    private final class Entry {
        private final Orbit orbit;
        private final Subsystem system;
        private final Set<LoopMap.Hazard> hazards = EnumSet.noneOf(LoopMap.Hazard.class);

        Entry(Orbit orbit, List<Integer> tracked) {
            this.orbit = orbit;
            system = orbit.subsystem(tracked);
            hazards.addAll(orbit.hazards());
        }

        List<Enclosure> state() {
            return system.select(orbit.state());
        }

        Optional<List<Enclosure>> values(List<Enclosure> box, int steps) {
            return system.values(box, steps, jets).map(this::noted).map(Subsystem.Mapped::values);
        }

        Optional<Subsystem.Mapped> slopes(List<Enclosure> box, int steps) {
            return system.slopes(box, steps, jets)
                    .filter(Subsystem.Mapped::hasSlopes)
                    .map(this::noted);
        }

        private Subsystem.Mapped noted(Subsystem.Mapped mapped) {
            hazards.addAll(mapped.hazards());
            return mapped;
        }

        Optional<Attractor> attractor(List<Enclosure> limit, int period, Enclosure distance, BigDecimal rate) {
            List<List<Enclosure>> phases = new ArrayList<>(List.of(limit));
            for (int i = 1; i < period && phases.size() == i; i++) {
                values(phases.get(i - 1), 1).ifPresent(phases::add);
            }
            return Optional.of(new Attractor(system, orbit.iteration(), phases, distance, rate, hazards))
                    .filter(found -> phases.size() == period
                            && phases.stream().flatMap(List::stream).allMatch(Enclosure::bounded));
        }
    }

    private Optional<Entry> entry(List<Integer> tracked, int iteration) {
        return Optional.of(Orbit.until(iteration, map, tracked, budget))
                .filter(orbit -> !orbit.isOver()
                        && tracked.stream()
                                .allMatch(name -> map.changes(name)
                                        && orbit.state().get(name).bounded()))
                .map(orbit -> new Entry(orbit, tracked));
    }

    private Matrix difference(List<Enclosure> first, List<Enclosure> second) {
        return Matrix.column(first, numbers).minus(Matrix.column(second, numbers));
    }

    private boolean areSame(List<Enclosure> first, List<Enclosure> second) {
        return difference(first, second).norm().is(Rational.ZERO);
    }

    private List<Enclosure> around(List<Enclosure> centre, Enclosure radius) {
        return centre.stream().map(value -> numbers.around(value, radius)).toList();
    }

    /** The run comes to a state that recurs exactly. */
    public Optional<Attractor> repetition(List<Integer> tracked, int iteration, int period) {
        return entry(tracked, iteration)
                .filter(entry -> entry.values(entry.state(), period)
                        .filter(later -> areSame(later, entry.state()))
                        .isPresent())
                .flatMap(entry -> entry.attractor(entry.state(), period, Enclosure.ZERO, BigDecimal.ONE));
    }

    /**
     * Banach's theorem. A period moves the centre by d, and shrinks distances on a ball around it that holds the state and whose
     * radius is at least e = d/(1 − rate). So the ball is never left, and the limit lies within e of the centre.
     */
    public Optional<Attractor> contraction(
            List<Integer> tracked, int iteration, int period, List<Rational> point, Quadratic norm) {
        List<Enclosure> centre = point.stream().map(numbers::of).toList();
        return entry(tracked, iteration)
                .flatMap(entry -> entry.values(centre, period).flatMap(moved -> {
                    Enclosure error = norm.total(norm.of(difference(moved, centre)), numbers);
                    Enclosure radius = numbers.add(error, norm.of(difference(entry.state(), centre)));
                    return entry.slopes(around(centre, radius), period)
                            .filter(on -> norm.isShrunkBy(on.jacobian(numbers)))
                            .flatMap(on -> entry.attractor(around(centre, error), period, radius, norm.rate()));
                }));
    }

    /**
     * Between the state and a fixed point, the map is analytic and its slope lies between 0 and 1. The run is then monotone, and
     * tends to a fixed point there. Were that another, the map would be the identity, but it moves the state.
     */
    public Optional<Attractor> monotony(int variable, int iteration, Rational point) {
        List<Enclosure> fixed = List.of(numbers.of(point));
        return entry(List.of(variable), iteration)
                .filter(entry -> entry.values(fixed, 1)
                                .filter(same -> areSame(same, fixed))
                                .isPresent()
                        && entry.values(entry.state(), 1)
                                .filter(next ->
                                        !next.get(0).overlaps(entry.state().get(0)))
                                .isPresent())
                .flatMap(entry -> entry.slopes(
                                List.of(fixed.get(0).hull(entry.state().get(0))), 1)
                        .map(on -> on.jets().get(0))
                        .filter(jet -> jet.smoothness() == Jet.Smoothness.ANALYTIC
                                && Enclosure.ZERO.hull(Enclosure.ONE).contains(jet.slope(0)))
                        .flatMap(jet -> entry.attractor(
                                fixed, 1, difference(entry.state(), fixed).norm(), BigDecimal.ONE)));
    }

    /**
     * An iteration changes no state on a plane, and shrinks the distance from it. Each step is then at most a multiple of that
     * distance, so the steps have a finite sum. The run stays within the radius if that sum and the distance fit into it.
     *
     * @param plane each row has the coefficients of an equation and then its right side; they are in reduced echelon form
     */
    public Optional<Attractor> settling(
            List<Integer> tracked, int iteration, List<List<Rational>> plane, Quadratic norm, BigDecimal radius) {
        int size = tracked.size();
        Matrix equations = Matrix.of(
                plane.size(), size, numbers, (i, j) -> numbers.of(plane.get(i).get(j)));
        List<Integer> pivots = plane.stream()
                .map(row -> (int) row.stream().takeWhile(Rational::isZero).count())
                .toList();
        Matrix across =
                Matrix.of(size, plane.size(), numbers, (i, j) -> pivots.get(j) == i ? Enclosure.ONE : Enclosure.ZERO);
        if (!equations.times(across).minusIdentity().norm().is(Rational.ZERO)) {
            return Optional.empty();
        }
        return entry(tracked, iteration).flatMap(entry -> {
            List<Enclosure> box = around(entry.state(), Enclosure.at(radius));
            Enclosure distance = norm.of(equations
                    .times(Matrix.column(entry.state(), numbers))
                    .minus(Matrix.column(
                            plane.stream().map(row -> numbers.of(row.get(size))).toList(), numbers)));
            return entry.slopes(box, 1)
                    .filter(on -> !on.hazards().contains(LoopMap.Hazard.FAULTS))
                    .map(on -> on.jacobian(numbers))
                    .filter(jacobian ->
                            norm.isShrunkBy(equations.times(jacobian).times(across)))
                    .map(jacobian -> norm.total(
                            numbers.multiply(
                                    jacobian.minusIdentity().times(across).norm(), distance),
                            numbers))
                    .filter(way -> numbers.subtract(Enclosure.at(radius), numbers.add(way, distance))
                                    .surely(Relation.GREATER)
                            && lemmas.areFixed(tracked, box, plane))
                    .flatMap(way -> {
                        List<Enclosure> limit = new ArrayList<>(around(entry.state(), way));
                        IntStream.range(0, plane.size())
                                .filter(i -> plane.get(i).subList(0, size).stream()
                                                .filter(entryOfRow -> !entryOfRow.isZero())
                                                .count()
                                        == 1)
                                .forEach(i -> limit.set(
                                        pivots.get(i), numbers.of(plane.get(i).get(size))));
                        return entry.attractor(limit, 1, numbers.add(way, distance), norm.rate());
                    });
        });
    }

    /**
     * The run comes to a set that no iteration leaves or faults in, and there the function rises by a fixed amount. Gives the
     * hazards on the way there.
     *
     * @param set polynomials that are not negative in it
     * @param followers further functions, each of which is then at least a fixed share of the first one's earlier value
     */
    public Optional<Set<LoopMap.Hazard>> escape(
            int iteration,
            List<Polynomial<Rational>> set,
            Polynomial<Rational> function,
            List<Polynomial<Rational>> followers) {
        List<Integer> read = set.stream()
                .flatMap(side -> side.variables().stream())
                .distinct()
                .toList();
        return entry(read, iteration)
                .filter(entry -> set.stream()
                                .allMatch(side -> jets.value(
                                                side,
                                                name -> Jet.constant(
                                                        entry.orbit.state().get(name)))
                                        .value()
                                        .surely(Relation.GREATER_OR_EQUAL))
                        && lemmas.rises(set, function, followers))
                .map(entry -> entry.hazards);
    }
}
