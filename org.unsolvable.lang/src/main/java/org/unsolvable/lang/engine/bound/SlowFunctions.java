package org.unsolvable.lang.engine.bound;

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
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.budget.BoundLimits;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.semantics.Path;

/** Proposes the logarithms and the roots that the potentials may need. */
final class SlowFunctions {
    private static final Rational TWO = Rational.of(2);

    /** A search that cuts its range into no more parts than this may keep all but one. */
    private static final Rational MOST_PARTS = Rational.of(4);

    /** By which a square may exceed the value that bounds it. */
    private static final List<Rational> MULTIPLES =
            IntStream.of(1, 2, 4, 8, 16).mapToObj(Rational::of).toList();

    private final CutPoints points;
    private final Budget budget;
    private final Set<Rational> ratios = new LinkedHashSet<>();
    private final Map<CutPoint, Set<BaseFunction>> found = new HashMap<>();

    SlowFunctions(CutPoints points, Budget budget) {
        this.points = points;
        this.budget = budget;
        points.all().forEach(point -> found.put(point, new LinkedHashSet<>()));
        List<CutPoint> loops =
                points.all().stream().filter(point -> !point.isStart()).toList();
        loops.forEach(point -> ratiosAt(point)
                .filter(any -> ratios.size() < BoundLimits.RATIOS)
                .forEach(ratios::add));
        for (CutPoint point : loops) {
            roots(point).forEach(argument -> add(point, new BaseFunction(BaseFunction.Kind.ROOT, argument)));
            if (!ratios.isEmpty()) {
                logarithms(point)
                        .forEach(argument -> add(point, new BaseFunction(BaseFunction.Kind.LOGARITHM, argument)));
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
        return Collections.min(
                ratios,
                Comparator.comparing((Rational ratio) -> !ratio.isInteger()).thenComparing(Comparator.naturalOrder()));
    }

    private Stream<Rational> ratiosAt(CutPoint point) {
        Stream<Rational> ofUpdates = point.paths().stream()
                .flatMap(path -> point.variables().stream()
                        .filter(variable -> isMultiplied(path, variable))
                        .map(variable -> factor(path, variable)))
                .map(factor -> factor.compareTo(Rational.ONE) > 0 ? factor : factor.inverse());
        // A remainder is at most half of a dividend that the divisor goes into.
        Stream<Rational> ofDivisions = point.divisions().stream()
                .map(operands -> operands.get(1).isConstant() ? Polynomials.constantTerm(operands.get(1)) : TWO)
                .filter(divisor -> divisor.compareTo(TWO) >= 0
                        && point.variables().stream().anyMatch(variable -> isScaled(point, variable)))
                .flatMap(divisor -> divisor.compareTo(MOST_PARTS) <= 0
                        ? Stream.of(divisor, divisor.over(divisor.minus(Rational.ONE)))
                        : Stream.of(divisor));
        return Stream.concat(ofUpdates, ofDivisions);
    }

    private static Rational factor(Path path, int variable) {
        return path.after(variable)
                .coefficient(Monomial.of(variable))
                .orElse(Rational.ONE)
                .abs();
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
                    Polynomial<Rational> above = side.filter(monomial -> !monomial.isOne()
                            && side.coefficient(monomial).orElseThrow().signum() > 0);
                    Polynomial<Rational> below = above.minus(Polynomials.withoutConstant(side));
                    Polynomial<Rational> distance =
                            Polynomials.isWhole(side, points::isWhole) ? side.plus(Polynomials.ONE) : side;
                    // What grows is measured against its limit, and what shrinks by its size or by its distance from
                    // the end.
                    return below.holds(scaled) && !above.holds(scaled)
                            ? Stream.of(
                                    atLeastOne(point, below),
                                    distance.plus(atLeastOne(point, below)).minus(Polynomials.ONE),
                                    above,
                                    distance)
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
                .map(least -> least.signum() > 0
                        ? value.times(least.inverse())
                        : value.plus(Polynomial.of(Rational.ONE.minus(least))))
                .orElse(value);
    }

    /** The variables whose squares stand in what is known at the point. */
    static Stream<Integer> squared(CutPoint point) {
        return Fact.all(point.invariants())
                .and(point.guard())
                .polynomials()
                .flatMap(side -> side.terms().stream())
                .map(Term::monomial)
                .filter(monomial -> monomial.size() == 1 && monomial.degree() == 2)
                .map(square -> square.variableAt(0))
                .distinct();
    }

    static Polynomial<Rational> square(int variable) {
        return Polynomial.of(Monomial.of(variable, 2), Rational.ONE);
    }

    /** The multiples of other variables that bound a square. */
    private static Stream<Polynomial<Rational>> roots(CutPoint point) {
        Set<Integer> assigned = point.location().loop().orElseThrow().assigned();
        return squared(point)
                .filter(variable -> point.least(square(variable).negate()).isEmpty())
                .flatMap(variable -> point.variables().stream()
                        .filter(other -> !other.equals(variable) && !assigned.contains(other))
                        .flatMap(other -> MULTIPLES.stream()
                                .map(Polynomials.variable(other)::times)
                                .flatMap(multiple -> point
                                        .least(multiple.minus(square(variable)))
                                        .map(least ->
                                                least.signum() < 0 ? multiple.minus(Polynomial.of(least)) : multiple)
                                        .stream())
                                .limit(1)));
    }

    /** Earlier points need it too, and a loop around it needs it of a value that stays while the argument changes. */
    private void add(CutPoint point, BaseFunction function) {
        Set<BaseFunction> own = found.get(point);
        Polynomial<Rational> argument = function.argument();
        // In a bound, the logarithm of a number is better rounded up.
        boolean isTrivial = argument.isConstant()
                && (point.isStart() && function.kind() == BaseFunction.Kind.LOGARITHM
                        || Polynomials.constantTerm(argument).compareTo(Rational.ONE) <= 0);
        if (isTrivial
                || argument.degree() > 1
                || !point.knows(argument)
                || own.size() >= (point.isStart() ? 2 : 1) * BoundLimits.LOGARITHMS
                || !own.add(function)) {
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
        point.location()
                .loop()
                .filter(loop -> argument.holds(loop.assigned()::contains))
                .ifPresent(loop -> point.variables().stream()
                        .filter(variable -> !loop.assigned().contains(variable))
                        .map(Polynomials::variable)
                        .filter(limit -> point.isNotNegative(limit.minus(argument)))
                        .forEach(limit -> add(point, new BaseFunction(function.kind(), limit))));
    }
}
