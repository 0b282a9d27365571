package org.unsolvable.lang.engine.bound;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Term;
import org.unsolvable.lang.math.cone.Polyhedron;
import org.unsolvable.lang.math.interval.LogarithmBounds;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.budget.BoundLimits;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.semantics.Path;

/** Proposes the logarithms and the roots that the potentials may need, and says how they compare. */
final class SlowFunctions {
    private static final Rational TWO = Rational.of(2);

    /** A search that cuts its range into no more parts than this may keep all but one. */
    private static final Rational MOST_PARTS = Rational.of(4);

    /** By which a square may exceed the value that bounds it. */
    private static final List<Rational> MULTIPLES = IntStream.of(1, 2, 4, 8, 16).mapToObj(Rational::of).toList();

    private final CutPoints points;
    private final Budget budget;
    private final Set<Rational> ratios = new LinkedHashSet<>();
    private final Map<CutPoint, Set<BaseFunction>> found = new HashMap<>();
    private final Map<BaseFunction, Integer> symbols = new HashMap<>();

    SlowFunctions(CutPoints points, Budget budget) {
        this.points = points;
        this.budget = budget;
        points.all().forEach(point -> found.put(point, new LinkedHashSet<>()));
        List<CutPoint> loops = points.all().stream().filter(point -> !point.isStart()).toList();
        loops.forEach(point -> ratiosAt(point).filter(any -> ratios.size() < BoundLimits.RATIOS).forEach(ratios::add));
        for (CutPoint point : loops) {
            roots(point).forEach(argument -> add(point, new BaseFunction(BaseFunction.Kind.ROOT, argument)));
            if (!ratios.isEmpty()) {
                logarithms(point).forEach(argument -> add(point, new BaseFunction(BaseFunction.Kind.LOGARITHM, argument)));
            }
        }
    }

    List<BaseFunction> at(CutPoint point) {
        return List.copyOf(found.get(point));
    }

    /** Each is above 1. */
    List<Rational> ratios() {
        return List.copyOf(ratios);
    }

    /** That of all logarithms. There must be a ratio. */
    Rational base() {
        return Collections.min(ratios, Comparator.comparing((Rational ratio) -> !ratio.isInteger()).thenComparing(Comparator.naturalOrder()));
    }

    private Stream<Rational> ratiosAt(CutPoint point) {
        Stream<Rational> ofUpdates = point.paths().stream()
                .flatMap(path -> point.variables().stream().filter(variable -> isMultiplied(path, variable)).map(variable -> factor(path, variable)))
                .map(factor -> factor.compareTo(Rational.ONE) > 0 ? factor : factor.inverse());
        // A remainder is at most half of a dividend that the divisor goes into.
        Stream<Rational> ofDivisions = point.divisions().stream()
                .map(operands -> operands.get(1).isConstant() ? Polynomials.constantTerm(operands.get(1)) : TWO)
                .filter(divisor -> divisor.compareTo(TWO) >= 0 && point.variables().stream().anyMatch(variable -> isScaled(point, variable)))
                .flatMap(divisor -> divisor.compareTo(MOST_PARTS) <= 0
                        ? Stream.of(divisor, divisor.over(divisor.minus(Rational.ONE)))
                        : Stream.of(divisor));
        return Stream.concat(ofUpdates, ofDivisions);
    }

    private static Rational factor(Path path, int variable) {
        return path.after(variable).coefficient(Monomial.of(variable)).orElse(Rational.ONE).abs();
    }

    private static boolean isMultiplied(Path path, int variable) {
        return !factor(path, variable).isOne();
    }

    /** Whether a path multiplies it, or gives it a value that it has just made by a division. */
    private boolean isScaled(CutPoint point, int variable) {
        return point.paths().stream()
                .anyMatch(path -> isMultiplied(path, variable)
                        || !point.divisions().isEmpty() && !point.knows(path.after(variable)));
    }

    private Stream<Polynomial<Rational>> logarithms(CutPoint point) {
        IntPredicate scaled = variable -> isScaled(point, variable);
        Stream<Polynomial<Rational>> ofGuards = point.comparisons().stream()
                .map(Fact.Compare::polynomial)
                .filter(side -> side.holds(scaled))
                .flatMap(side -> {
                    Polynomial<Rational> above = side.filter(monomial -> !monomial.isOne() && side.coefficient(monomial).orElseThrow().signum() > 0);
                    Polynomial<Rational> below = above.minus(Polynomials.withoutConstant(side));
                    Polynomial<Rational> distance = Polynomials.isWhole(side, points::isWhole) ? side.plus(Polynomials.ONE) : side;
                    // What grows is measured against its limit, and what shrinks by its size or by its distance from the end.
                    return below.holds(scaled) && !above.holds(scaled)
                            ? Stream.of(atLeastOne(point, below), distance.plus(atLeastOne(point, below)).minus(Polynomials.ONE), above, distance)
                            : Stream.of(Polynomials.withoutConstant(side), distance);
                });
        Stream<Polynomial<Rational>> ofDivisions = point.divisions().stream()
                .filter(operands -> !operands.get(1).isConstant())
                .flatMap(List::stream);
        return Stream.concat(ofDivisions, ofGuards).filter(argument -> !argument.isZero());
    }

    /** A value that starts at 0 grows only when it is counted from below that. */
    private static Polynomial<Rational> atLeastOne(CutPoint point, Polynomial<Rational> value) {
        return point.least(value)
                .filter(least -> least.compareTo(Rational.ONE) < 0)
                .map(least -> least.signum() > 0 ? value.times(least.inverse()) : value.plus(Polynomial.of(Rational.ONE.minus(least))))
                .orElse(value);
    }

    private static Stream<Integer> squared(CutPoint point) {
        return Fact.all(point.invariants()).and(point.guard()).polynomials()
                .flatMap(side -> side.terms().stream())
                .map(Term::monomial)
                .filter(monomial -> monomial.size() == 1 && monomial.degree() == 2)
                .map(square -> square.variableAt(0))
                .distinct();
    }

    private static Polynomial<Rational> square(int variable) {
        return Polynomial.of(Monomial.of(variable, 2), Rational.ONE);
    }

    /** The multiples of other variables that bound a square. */
    private static Stream<Polynomial<Rational>> roots(CutPoint point) {
        return squared(point).flatMap(variable -> point.variables().stream()
                .filter(other -> !other.equals(variable))
                .flatMap(other -> MULTIPLES.stream()
                        .map(Polynomials.variable(other)::times)
                        .flatMap(multiple -> point.least(multiple.minus(square(variable)))
                                .map(least -> least.signum() < 0 ? multiple.minus(Polynomial.of(least)) : multiple)
                                .stream())
                        .limit(1)));
    }

    /** Earlier points need it too, and a loop around it needs it of a value that stays while the argument changes. */
    private void add(CutPoint point, BaseFunction function) {
        Set<BaseFunction> own = found.get(point);
        Polynomial<Rational> argument = function.argument();
        boolean isTrivial = argument.isConstant() && Polynomials.constantTerm(argument).compareTo(Rational.ONE) <= 0;
        if (isTrivial || argument.degree() > 1 || !point.knows(argument)
                || own.size() >= (point.isStart() ? 2 : 1) * BoundLimits.LOGARITHMS || !own.add(function)) {
            return;
        }
        for (CutPoint source : points.all()) {
            source.paths().stream()
                    .filter(path -> source != point && points.target(path).equals(Optional.of(point)))
                    .map(path -> function.after(path, budget))
                    .filter(earlier -> source.number() < point.number() || earlier.equals(function))
                    .distinct()
                    .forEach(earlier -> add(source, earlier));
        }
        point.location().loop().filter(loop -> argument.holds(loop.assigned()::contains)).ifPresent(loop -> point.variables().stream()
                .filter(variable -> !loop.assigned().contains(variable))
                .map(Polynomials::variable)
                .filter(limit -> point.isNotNegative(limit.minus(argument)))
                .forEach(limit -> add(point, new BaseFunction(function.kind(), limit))));
    }

    /** That which stands for its value. */
    int symbol(BaseFunction function) {
        return symbols.computeIfAbsent(function, key -> points.fresh(function.argument()));
    }

    /** With what follows for these functions from the states, which are some of those at the point. */
    Polyhedron related(Polyhedron states, CutPoint point, Collection<BaseFunction> functions) {
        List<Polynomial<Rational>> facts = new ArrayList<>();
        for (BaseFunction large : functions) {
            Polynomial<Rational> value = Polynomials.variable(symbol(large));
            facts.add(value);
            if (large.kind() == BaseFunction.Kind.ROOT) {
                squared(point)
                        .filter(variable -> states.isNotNegative(large.argument().minus(square(variable))))
                        .forEach(variable -> facts.add(value.minus(Polynomials.variable(variable))));
            } else {
                gap(states, large.argument(), Polynomials.ONE).ifPresent(gap -> facts.add(value.minus(gap)));
                gap(states, Polynomials.ONE, large.argument()).ifPresent(gap -> facts.add(value.plus(gap).negate()));
            }
            functions.stream()
                    .filter(small -> small.kind() == large.kind() && !small.equals(large))
                    .forEach(small -> (large.kind() == BaseFunction.Kind.LOGARITHM
                                    ? gap(states, large.argument(), small.argument())
                                    : Optional.of(Polynomials.ZERO).filter(any -> states.isNotNegative(large.argument().minus(small.argument()))))
                            .ifPresent(gap -> facts.add(value.minus(Polynomials.variable(symbol(small))).minus(gap))));
        }
        return facts.isEmpty() ? states : states.and(Fact.all(facts.stream().map(Fact::notNegative).toList()));
    }

    /** By which the one's logarithm is at least above the other's. */
    private Optional<Polynomial<Rational>> gap(Polyhedron states, Polynomial<Rational> large, Polynomial<Rational> small) {
        return Stream.concat(Stream.of(Rational.ONE), ratios.stream().flatMap(ratio -> Stream.of(ratio, ratio.inverse())))
                .sorted(Comparator.reverseOrder())
                .filter(factor -> states.excludes(Fact.positive(small.times(factor).minus(large)))
                        && (factor.compareTo(Rational.ONE) <= 0 || states.excludes(Fact.positive(Polynomial.of(factor).minus(large)))))
                .findFirst()
                .map(factor -> Polynomial.of(LogarithmBounds.below(factor, base(), budget)));
    }
}
