package org.unsolvable.lang.engine.bound;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.cone.Polyhedron;
import org.unsolvable.lang.math.interval.LogarithmBounds;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.budget.Budget;

/** Gives each logarithm, root and count of phases a symbol, and says what holds among these. */
final class OpaqueValues {
    private final CutPoints points;
    private final SlowFunctions slow;
    private final Budget budget;
    private final Map<BaseFunction, Integer> symbols = new HashMap<>();

    OpaqueValues(CutPoints points, SlowFunctions slow, Budget budget) {
        this.points = points;
        this.slow = slow;
        this.budget = budget;
    }

    Polynomial<Rational> of(BaseFunction function) {
        return Polynomials.variable(symbols.computeIfAbsent(function, key -> points.fresh(function.arguments())));
    }

    /** The states, which are some of those at the point, with what follows from them for these functions. */
    List<Polyhedron> related(Polyhedron states, CutPoint point, Collection<BaseFunction> functions) {
        List<Fact> facts = new ArrayList<>();
        for (BaseFunction large : functions) {
            facts.add(Fact.notNegative(of(large)));
            facts.add(alone(states, point, large, functions));
            functions.stream()
                    .filter(small -> small.kind() == large.kind()
                            && small.arguments().size() == large.arguments().size()
                            && !small.equals(large))
                    .forEach(small -> gap(states, large, small)
                            .ifPresent(gap -> facts.add(
                                    Fact.notNegative(of(large).minus(of(small)).minus(gap)))));
        }
        return facts.isEmpty() ? List.of(states) : states.cases(Fact.all(facts));
    }

    private Fact alone(Polyhedron states, CutPoint point, BaseFunction function, Collection<BaseFunction> all) {
        Polynomial<Rational> value = of(function);
        Polynomial<Rational> argument = function.argument();
        Function<Stream<Polynomial<Rational>>, Fact> notNegative =
                sides -> Fact.all(sides.map(Fact::notNegative).toList());
        return switch (function.kind()) {
            case ROOT ->
                notNegative.apply(SlowFunctions.squared(point)
                        .filter(variable -> isNotNegative(states, argument.minus(SlowFunctions.square(variable))))
                        .map(variable -> value.minus(Polynomials.variable(variable))));
            case LOGARITHM ->
                notNegative.apply(
                        argument.isConstant() && isNotNegative(states, argument.minus(Polynomials.ONE))
                                ? Stream.of(
                                        value.minus(Polynomial.of(LogarithmBounds.below(
                                                Polynomials.constantTerm(argument), slow.base(), budget))),
                                        Polynomial.of(LogarithmBounds.above(
                                                        Polynomials.constantTerm(argument), slow.base(), budget))
                                                .minus(value))
                                : Stream.concat(
                                        ofLogarithms(states, argument, Polynomials.ONE).map(value::minus).stream(),
                                        ofLogarithms(states, Polynomials.ONE, argument)
                                                .map(gap -> value.plus(gap).negate())
                                                .stream()));
            case PHASES ->
                notNegative
                        .apply(Stream.of(value.minus(Polynomials.ONE)).filter(any -> isNotNegative(states, argument)))
                        .and(
                                all.stream()
                                                        .filter(other -> other.kind() == function.kind())
                                                        .count()
                                                > 1
                                        ? Fact.TRUE
                                        : mostSteps(function));
            case PLAIN, HINGE -> throw new IllegalArgumentException("a polynomial needs no symbol");
        };
    }

    /** After k steps the last is the sum of C(k, j)·(f − (k − j)/(j + 1)), where f is the j-th from the end. */
    private Fact mostSteps(BaseFunction phases) {
        int count = phases.arguments().size();
        return Fact.any(IntStream.range(0, count)
                        .mapToObj(j -> phases.arguments()
                                .get(count - 1 - j)
                                .plus(Polynomials.ONE)
                                .times(Rational.of(j + 1)))
                        .map(most -> Fact.notNegative(most.minus(of(phases))))
                        .toList())
                .or(Fact.notNegative(of(phases).negate()));
    }

    private static boolean isNotNegative(Polyhedron states, Polynomial<Rational> value) {
        return states.excludes(Fact.positive(value.negate()));
    }

    /** By which the one is at least above the other. */
    private Optional<Polynomial<Rational>> gap(Polyhedron states, BaseFunction large, BaseFunction small) {
        return switch (large.kind()) {
            case LOGARITHM -> ofLogarithms(states, large.argument(), small.argument());
            case ROOT ->
                Optional.of(Polynomials.ZERO)
                        .filter(any -> isNotNegative(states, large.argument().minus(small.argument())));
            case PHASES ->
                Optional.of(Polynomials.ONE)
                        .filter(any -> isNotNegative(states, large.argument())
                                && IntStream.range(0, large.arguments().size())
                                        .allMatch(i -> isNotNegative(
                                                states,
                                                large.arguments()
                                                        .get(i)
                                                        .plus(
                                                                i == 0
                                                                        ? Polynomials.ZERO
                                                                        : large.arguments()
                                                                                .get(i - 1))
                                                        .minus(Polynomials.ONE)
                                                        .minus(small.arguments().get(i)))));
            case PLAIN, HINGE -> throw new IllegalArgumentException("a polynomial needs no symbol");
        };
    }

    private Optional<Polynomial<Rational>> ofLogarithms(
            Polyhedron states, Polynomial<Rational> large, Polynomial<Rational> small) {
        return Stream.concat(
                        Stream.of(Rational.ONE),
                        slow.ratios().stream().flatMap(ratio -> Stream.of(ratio, ratio.inverse())))
                .sorted(Comparator.reverseOrder())
                .filter(factor -> isNotNegative(states, large.minus(small.times(factor)))
                        && (factor.compareTo(Rational.ONE) <= 0
                                || isNotNegative(states, large.minus(Polynomial.of(factor)))))
                .findFirst()
                .map(factor -> Polynomial.of(LogarithmBounds.below(factor, slow.base(), budget)));
    }
}
