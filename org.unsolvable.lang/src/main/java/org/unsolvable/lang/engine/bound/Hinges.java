package org.unsolvable.lang.engine.bound;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.cone.Polyhedron;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.semantics.Path;

/**
 * Proposes the linear forms whose hinges the potentials may need. A test that keeps a run in its loop gives one, and each path into a
 * cut point carries those of that point back to where it begins.
 */
final class Hinges {
    private final CutPoints points;
    private final Breadth breadth;
    private final Budget budget;
    private final Map<CutPoint, Map<Polynomial<Rational>, Set<Polynomial<Rational>>>> found = new HashMap<>();
    private final Deque<Offer> waiting = new ArrayDeque<>();

    /** How many are proposed. */
    enum Breadth {
        LEAN(8, 2, 1),
        RICH(14, 6, 2);

        /** At one cut point: the slopes, and the forms with one slope. */
        private final int slopes;

        private final int shifts;

        /** How often one is carried back round a loop. */
        private final int rounds;

        Breadth(int slopes, int shifts, int rounds) {
            this.slopes = slopes;
            this.shifts = shifts;
            this.rounds = rounds;
        }
    }

    /** {@code ofGuard} if it is where a guard fails, which a reader knows. */
    private record Offer(CutPoint point, Polynomial<Rational> form, int rounds, boolean ofGuard) {}

    Hinges(CutPoints points, Breadth breadth, Map<CutPoint, BaseFunction> phases, Budget budget) {
        this.points = points;
        this.breadth = breadth;
        this.budget = budget;
        points.all().forEach(point -> found.put(point, new LinkedHashMap<>()));
        List<CutPoint> loops =
                points.all().stream().filter(point -> !point.isStart()).toList();
        spread(
                loops,
                true,
                point -> point.comparisons().stream()
                        .filter(compare -> !point.guard()
                                .map(atom -> atom.equals(compare) ? Fact.FALSE : atom)
                                .equals(point.guard()))
                        .flatMap(this::distances));
        spread(
                loops,
                false,
                point -> Stream.ofNullable(phases.get(point)).flatMap(count -> count.arguments().stream()));
        spread(
                loops,
                false,
                point -> point.paths().stream()
                        .filter(path -> stays(point, path))
                        .flatMap(path -> path.tests().stream())
                        .filter(point.comparisons()::contains)
                        .flatMap(this::distances));
        if (breadth == Breadth.RICH) {
            spread(loops, false, point -> List.copyOf(at(point)).stream().flatMap(form -> changes(point, form)));
            spread(loops, false, point -> steering(point).map(Polynomials::variable));
            spread(
                    loops,
                    false,
                    point -> steering(point).map(Polynomials::variable).flatMap(form -> changes(point, form)));
        }
        spread(
                points.all().subList(0, 1),
                false,
                start -> start.variables().stream()
                        .map(Polynomials::variable)
                        .flatMap(form -> Stream.of(form, form.negate())));
    }

    /** Also those whose sign is known there. */
    List<Polynomial<Rational>> at(CutPoint point) {
        return found.get(point).values().stream().flatMap(Set::stream).toList();
    }

    private Stream<Integer> steering(CutPoint point) {
        return point.variables().stream().filter(variable -> !points.isAccumulator(variable));
    }

    private boolean stays(CutPoint point, Path path) {
        return points.target(path)
                .filter(target -> point.location().loop().orElseThrow().holds(target.location()))
                .isPresent();
    }

    /** Forms that are positive where the comparison holds, and 0 where it has just failed. */
    private Stream<Polynomial<Rational>> distances(Fact test) {
        Fact.Compare compare = (Fact.Compare) test;
        Polynomial<Rational> side = compare.polynomial();
        return switch (compare.relation()) {
            case GREATER_OR_EQUAL -> Stream.of(side.plus(step(side)));
            case GREATER -> Stream.of(side);
            case EQUAL, NOT_EQUAL -> Stream.of(side, side.negate());
            case LESS, LESS_OR_EQUAL -> throw new IllegalArgumentException("a fact has no such relation");
        };
    }

    private Polynomial<Rational> step(Polynomial<Rational> form) {
        return Polynomials.isWhole(form, points::isWhole) ? Polynomials.ONE : Polynomials.ZERO;
    }

    /** A form that falls only once its change is negative needs that change, for the time until then. */
    private Stream<Polynomial<Rational>> changes(CutPoint point, Polynomial<Rational> form) {
        return point.paths().stream()
                .filter(path -> stays(point, path))
                .map(path -> before(point, path, form).minus(form))
                .map(change -> change.plus(step(change)));
    }

    /** As far as that is linear in the point's variables. */
    private Polynomial<Rational> before(CutPoint point, Path path, Polynomial<Rational> form) {
        return form.substitute(path.updates(), budget)
                .filter(monomial -> monomial.degree() <= 1
                        && !monomial.holds(symbol -> !point.variables().contains(symbol)));
    }

    private void spread(List<CutPoint> some, boolean ofGuard, Function<CutPoint, Stream<Polynomial<Rational>>> seeds) {
        some.forEach(point ->
                seeds.apply(point).distinct().forEach(form -> waiting.add(new Offer(point, form, 0, ofGuard))));
        while (!waiting.isEmpty()) {
            take(waiting.pop());
        }
    }

    private void take(Offer offer) {
        budget.spend(1);
        CutPoint point = offer.point();
        if (offer.form().isConstant() || offer.rounds() > breadth.rounds) {
            return;
        }
        Polynomial<Rational> form = offer.form()
                .times(Polynomials.content(Polynomials.withoutConstant(offer.form()))
                        .inverse());
        Map<Polynomial<Rational>, Set<Polynomial<Rational>>> slopes = found.get(point);

        Polynomial<Rational> slope = point.isStart() ? Polynomials.withoutConstant(form) : Polynomials.shape(form);
        boolean isNew = !slopes.containsKey(slope);
        if (isNew && slopes.size() >= (point.isStart() ? 2 : 1) * breadth.slopes) {
            return;
        }
        Set<Polynomial<Rational>> shifts = slopes.computeIfAbsent(slope, key -> new LinkedHashSet<>());
        // A bound with several hinges of one slope is hard to read, and hardly tighter.
        boolean fits = point.isStart()
                ? isNew || offer.ofGuard() && offer.rounds() == 0 && shifts.size() < 2
                : shifts.size() < breadth.shifts;
        if (fits && shifts.add(form)) {
            if (isNew && !point.isStart()) {
                overshot(point, form).ifPresent(wider -> waiting.push(new Offer(point, wider, breadth.rounds, false)));
            }
            carryBack(point, form, offer.rounds(), offer.ofGuard());
        }
    }

    private static boolean hasSlopeOf(Polynomial<Rational> form, Polynomial<Rational> other) {
        return Polynomials.shape(form).equals(Polynomials.shape(other));
    }

    /** One that its own loop only shifts goes round no more. */
    private void carryBack(CutPoint point, Polynomial<Rational> form, int rounds, boolean ofGuard) {
        for (CutPoint source : points.all()) {
            boolean round = source.number() >= point.number();
            source.paths().stream()
                    .filter(path -> points.target(path).equals(Optional.of(point)))
                    .map(path -> before(source, path, form))
                    .distinct()
                    .filter(earlier -> source != point
                            || !earlier.equals(form) && (breadth == Breadth.RICH || !hasSlopeOf(earlier, form)))
                    .forEach(earlier -> waiting.add(new Offer(
                            source,
                            earlier,
                            !round
                                    ? rounds
                                    : !hasSlopeOf(earlier, form)
                                            ? rounds + 1
                                            : source == point ? Math.max(rounds + 1, breadth.rounds) : rounds,
                            ofGuard && !round)));
        }
    }

    /** Raised until the longest step from a positive value leaves it not negative. */
    private Optional<Polynomial<Rational>> overshot(CutPoint point, Polynomial<Rational> form) {
        return point.paths().stream()
                .filter(path -> stays(point, path))
                .flatMap(path -> Polyhedron.all(points::isWhole, budget)
                        .and(Fact.all(path.draws().stream()
                                .map(draw -> draw.support().outer())
                                .toList()))
                        .least(form.substitute(path.updates(), budget)
                                .minus(form)
                                .filter(monomial -> !monomial.holds(point.variables()::contains)))
                        .stream())
                .min(Comparator.naturalOrder())
                .map(fall -> Polynomial.of(fall.negate()).minus(step(form)))
                .filter(lift -> Polynomials.constantTerm(lift).signum() > 0)
                .map(form::plus);
    }
}
