package org.unsolvable.lang.engine.orbit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.check.orbit.FixedPointTheorems;
import org.unsolvable.lang.ir.Definition;
import org.unsolvable.lang.math.algebra.Factors;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Univariate;
import org.unsolvable.lang.math.dynamics.LoopMap;
import org.unsolvable.lang.math.dynamics.Orbit;
import org.unsolvable.lang.math.dynamics.Subsystem;
import org.unsolvable.lang.math.enclosure.Enclosure;
import org.unsolvable.lang.math.enclosure.Jets;
import org.unsolvable.lang.math.lattice.ComplexRoots;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.OrbitLimits;
import org.unsolvable.lang.report.Equilibrium;
import org.unsolvable.lang.report.RealNumber;

/** Finds the real fixed points of a loop without parameters, from the roots of its eliminants. Without those, it tries Newton's method. */
record FixedPointSearch(LoopMap checked, GraphMap map, List<Enclosure> state, RealNumbers numbers, Budget budget) {
    private static final int MOST_CANDIDATES = 100;
    private static final int MOST_LISTED = 8;
    private static final List<Integer> SEEDS = List.of(0, 1, -1, 2, -2, 5);

    /** Of the wanted variables, and all that they depend on. */
    List<Equilibrium> search(List<Integer> wanted) {
        Optional<List<Integer>> closed = numbers.eliminants()
                .closure(wanted.stream().filter(map::isLive).toList())
                .filter(all -> !all.isEmpty()
                        && !countsInWholeNumbers(all, wanted)
                        && all.size() <= OrbitLimits.FIXED_POINT_VARIABLES);
        return closed.flatMap(tracked -> checked.start(new Jets(OrbitLimits.DIGITS))
                        .values()
                        .map(start -> of(Subsystem.of(checked, tracked, start))))
                .orElse(List.of());
    }

    /** With a flag, a counter or a remainder. Fixed points among the fractions would then be no news. */
    private boolean countsInWholeNumbers(List<Integer> tracked, List<Integer> wanted) {
        return tracked.stream()
                        .anyMatch(name -> !wanted.contains(name)
                                && map.flow().isWhole(map.symbols().get(name)))
                || IntStream.range(0, map.flow().names().size())
                        .anyMatch(symbol -> map.flow()
                                .defined(symbol)
                                .filter(found -> found.definition() instanceof Definition.Division)
                                .isPresent());
    }

    private List<Equilibrium> of(Subsystem system) {
        FixedPointTheorems theorems = new FixedPointTheorems(system);
        List<List<Enclosure>> points = new ArrayList<>();
        for (List<Rational> candidate : candidates(system.tracked())) {
            budget.spend(Orbit.cost(OrbitLimits.DIGITS));
            theorems.near(candidate)
                    .filter(box -> points.stream()
                            .noneMatch(other -> IntStream.range(0, box.size())
                                    .allMatch(i -> box.get(i).overlaps(other.get(i)))))
                    .ifPresent(points::add);
        }
        return points.stream()
                .sorted(Comparator.comparing(box -> box.get(0).low()))
                .limit(MOST_LISTED)
                .map(box -> new Equilibrium(
                        IntStream.range(0, box.size())
                                .mapToObj(i -> {
                                    RealNumber value = numbers.ofFixedPoint(system, box, i);
                                    return new Equilibrium.Coordinate(
                                            numbers.names().get(system.tracked().get(i)),
                                            value.exact(),
                                            Optional.of(value));
                                })
                                .toList(),
                        List.of(),
                        theorems.stability(box),
                        List.of()))
                .toList();
    }

    private List<List<Rational>> candidates(List<Integer> tracked) {
        List<List<Rational>> points = List.of(List.of());
        for (int name : tracked) {
            List<Polynomial<Rational>> eliminants = numbers.eliminants().ofEachPath(tracked, name);
            if (eliminants.isEmpty()) {
                return tracked.size() == 1 ? byNewton(Subsystem.of(map, tracked, state)) : List.of();
            }
            List<Rational> roots = eliminants.stream()
                    .filter(eliminant -> !eliminant.isConstant())
                    .flatMap(eliminant -> Factors.of(eliminant).keySet().stream())
                    .distinct()
                    .flatMap(factor -> realRoots(Scalar.in(name, factor).monic()))
                    .toList();
            points = points.stream()
                    .flatMap(start -> roots.stream()
                            .map(root -> Stream.concat(start.stream(), Stream.of(root))
                                    .toList()))
                    .limit(MOST_CANDIDATES)
                    .toList();
        }
        return points;
    }

    private Stream<Rational> realRoots(Univariate factor) {
        return factor.degree() == 1
                ? Stream.of(factor.coefficient(0).rational().negate())
                : ComplexRoots.of(factor, new MathContext(OrbitLimits.DIGITS), budget)
                        .filter(root ->
                                root.im.abs().compareTo(root.re.abs().scaleByPowerOfTen(-OrbitLimits.DIGITS / 2)) <= 0)
                        .map(root -> Rational.of(root.re));
    }

    /** An isolated fixed point has a slope other than 1. */
    private List<List<Rational>> byNewton(Subsystem system) {
        Guesses guesses = new Guesses(budget);
        return SEEDS.stream()
                .flatMap(
                        seed -> guesses.fixedPoint(system, List.of(Enclosure.at(BigDecimal.valueOf(seed))), 1).stream())
                .filter(point -> point.get(0).size().compareTo(BigDecimal.TEN) < 0
                        && guesses.jacobian(system, point, 1)
                                .filter(slope -> !slope.at(0, 0).is(Rational.ONE))
                                .isPresent())
                .map(point -> List.of(Guesses.simplest(point.get(0))))
                .distinct()
                .toList();
    }
}
