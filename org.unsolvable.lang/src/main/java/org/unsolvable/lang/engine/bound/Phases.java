package org.unsolvable.lang.engine.bound;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.budget.BoundLimits;
import org.unsolvable.lang.program.budget.Budget;

/**
 * Finds nested ranking functions (Leike and Heizmann, "Ranking Templates for Linear Loops", 2014): the first falls in each iteration, each
 * later one rises by less than the one before it, and the last is not negative. The iterations are then linear in their first values.
 */
final class Phases {
    private Phases() {}

    /** For each loop without an inner one that needs several, and has them. */
    static Map<CutPoint, BaseFunction> of(CutPoints points, Budget budget) {
        Map<CutPoint, List<Fact.Compare>> unsplit = new HashMap<>();
        points.all().forEach(point -> unsplit.put(point, List.of()));
        Map<CutPoint, BaseFunction> found = new HashMap<>();
        for (CutPoint point : points.all()) {
            boolean innermost = point.location()
                    .loop()
                    .filter(loop ->
                            points.all().stream().noneMatch(other -> other != point && loop.holds(other.location())))
                    .isPresent();
            if (innermost) {
                Cases.Cell cell = new Cases.Cell(point, 0);
                List<Cases.Case> staying = Cases.of(points, unsplit, cell, false, budget).stream()
                        .filter(one -> one.moves().get(0).target().equals(Optional.of(cell)))
                        .toList();
                IntStream.rangeClosed(1, BoundLimits.PHASES)
                        .mapToObj(count -> ranking(point, staying, count, budget))
                        .flatMap(Optional::stream)
                        .findFirst()
                        .filter(components -> components.size() > 1)
                        .ifPresent(
                                components -> found.put(point, new BaseFunction(BaseFunction.Kind.PHASES, components)));
            }
        }
        return found;
    }

    private static Optional<List<Polynomial<Rational>>> ranking(
            CutPoint point, List<Cases.Case> staying, int count, Budget budget) {
        List<Polynomial<Rational>> terms = Stream.concat(
                        Stream.of(Polynomials.ONE), point.variables().stream().map(Polynomials::variable))
                .toList();
        SignSystem system = new SignSystem(budget);
        for (int i = 0; i < count * terms.size(); i++) {
            Rational cost = Rational.of((i % terms.size() == 0 ? 1 << 10 : 1 << 20) + i);
            system.addUnknown(cost, Optional.of(cost));
        }
        BiFunction<Integer, UnaryOperator<Polynomial<Rational>>, Stream<SignCondition.Summand>> component =
                (phase, value) -> IntStream.range(0, phase < 0 ? 0 : terms.size())
                        .mapToObj(i -> new SignCondition.Summand(
                                phase * terms.size() + i, List.of(), value.apply(terms.get(i))));
        point.domain()
                .forEach(states -> system.require(
                        states, component.apply(count - 1, term -> term).toList()));
        for (Cases.Case one : staying) {
            Map<Integer, Polynomial<Rational>> updates =
                    one.moves().get(0).path().updates();
            for (int phase = 0; phase < count; phase++) {
                system.require(
                        one.states(),
                        Stream.of(
                                        component.apply(phase, term -> term.minus(term.substitute(updates, budget))),
                                        component.apply(phase - 1, term -> term),
                                        Stream.of(new SignCondition.Summand(
                                                SignCondition.GIVEN, List.of(), Polynomials.ONE.negate())))
                                .flatMap(some -> some)
                                .toList());
            }
        }
        return system.solve()
                .map(values -> IntStream.range(0, count)
                        .mapToObj(phase -> component
                                .apply(phase, term -> term)
                                .map(summand ->
                                        summand.value().times(values.getOrDefault(summand.unknown(), Rational.ZERO)))
                                .reduce(Polynomials.ZERO, Polynomial::plus))
                        .toList());
    }
}
