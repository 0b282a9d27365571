package org.unsolvable.lang.engine.recurrence.rational;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.recurrence.goals.LimitFinder;
import org.unsolvable.lang.engine.recurrence.solve.closedform.SequenceWriter;
import org.unsolvable.lang.engine.recurrence.verify.requirements.Signs;
import org.unsolvable.lang.ir.symbols.FormulaWriter;
import org.unsolvable.lang.math.algebra.Algebraic;
import org.unsolvable.lang.math.algebra.Derivatives;
import org.unsolvable.lang.math.algebra.Factors;
import org.unsolvable.lang.math.algebra.Krylov;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Univariate;
import org.unsolvable.lang.math.groebner.GroebnerBasis;
import org.unsolvable.lang.math.groebner.MonomialOrder;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.OrbitLimits;
import org.unsolvable.lang.report.Equilibrium;
import org.unsolvable.lang.report.formula.Equation;

/** What the run and the fixed points of a map are, in terms of its parameters. Without any, the run is followed in numbers. */
public record SymbolicPoints(RationalMap map, SequenceWriter sequences, Signs signs, Budget budget) {
    /** Of a variable at an iteration. Empty where the map is not exact, or the run divides by zero. */
    public Optional<Scalar> value(int symbol, int iteration) {
        List<Integer> tracked = map.closure(List.of(symbol));
        Optional<Map<Integer, Scalar>> state = Optional.of(tracked)
                .filter(map::isExact)
                .flatMap(all -> each(all, one -> map.atStart(Scalar.symbol(one), budget)));
        for (int n = 0; n < iteration && state.isPresent(); n++) {
            Map<Integer, Scalar> before = state.get();
            budget.spend(before.values().stream()
                    .mapToLong(value -> value.weight() * value.weight())
                    .sum());
            state = each(tracked, one -> map.at(image(one), at(before), budget));
        }
        return state.map(values -> values.get(symbol));
    }

    private static Optional<Map<Integer, Scalar>> each(List<Integer> symbols, IntFunction<Optional<Scalar>> value) {
        Map<Integer, Scalar> found = new HashMap<>();
        symbols.forEach(symbol -> value.apply(symbol).ifPresent(one -> found.put(symbol, one)));
        return Optional.of(found).filter(all -> all.size() == symbols.size());
    }

    private Scalar image(int symbol) {
        return map.next(Scalar.symbol(symbol), budget).orElseThrow();
    }

    private static IntFunction<Scalar> at(Map<Integer, Scalar> point) {
        return symbol -> point.getOrDefault(symbol, Scalar.symbol(symbol));
    }

    /** The isolated fixed points that are rational in the parameters, and for one variable also those with a square root. */
    public List<Equilibrium> equilibria(Collection<Integer> wanted) {
        List<Integer> tracked =
                map.closure(wanted.stream().filter(map.state()::contains).toList());
        if (tracked.isEmpty()
                || tracked.size() > OrbitLimits.FIXED_POINT_VARIABLES
                || !map.isExact(tracked)
                || map.parameters(tracked).stream().allMatch(map.loop().symbols()::isConstant)) {
            return List.of();
        }
        List<Polynomial<Scalar>> equations = tracked.stream()
                .map(symbol -> map.inVariables(
                        image(symbol).minus(Scalar.symbol(symbol)).numerator()))
                .toList();
        List<Map<Integer, Scalar>> points = List.of(Map.of());
        List<Equilibrium> found = new ArrayList<>();
        for (int symbol : tracked) {
            List<Univariate> factors = eliminant(equations, symbol).stream()
                    .flatMap(eliminant -> Factors.of(eliminant).keySet().stream())
                    .toList();
            points = points.stream()
                    .flatMap(point -> factors.stream()
                            .filter(factor -> factor.degree() == 1)
                            .map(factor -> {
                                Map<Integer, Scalar> longer = new TreeMap<>(point);
                                longer.put(symbol, factor.coefficient(0).negate());
                                return longer;
                            }))
                    .toList();
            factors.stream()
                    .filter(factor -> factor.degree() == 2 && tracked.size() == 1)
                    .forEach(factor -> found.addAll(conjugates(symbol, factor)));
        }
        found.addAll(
                0,
                points.stream()
                        .filter(point -> tracked.stream()
                                .allMatch(symbol -> map.at(image(symbol), at(point), budget)
                                        .equals(Optional.of(point.get(symbol)))))
                        .map(point -> equilibrium(point, List.of(), Optional.of(characteristic(point))))
                        .toList());
        return found;
    }

    private Optional<Univariate> eliminant(List<Polynomial<Scalar>> equations, int kept) {
        return new GroebnerBasis<Scalar>(new MonomialOrder(symbol -> symbol == kept ? 1 : 0), budget)
                .add(equations).reduced().stream()
                        .filter(side -> !side.isConstant()
                                && !side.holds(symbol -> symbol != kept)
                                && side.degree() <= OrbitLimits.FIXED_POINT_DEGREE)
                        .findFirst()
                        .map(side -> Univariate.tabulate(
                                side.degree() + 1,
                                k -> side.coefficient(Monomial.of(kept, k)).orElse(Scalar.ZERO)));
    }

    private Scalar slope(int of, int by) {
        return Derivatives.of(image(of), symbol -> symbol == by ? Scalar.ONE : Scalar.ZERO, budget);
    }

    /** The factors of the characteristic polynomial of the Jacobian matrix. */
    private Set<Univariate> characteristic(Map<Integer, Scalar> point) {
        Krylov chains = new Krylov(
                row -> point.keySet().stream()
                        .map(column -> Polynomial.of(
                                Monomial.of(column),
                                map.at(slope(row, column), at(point), budget).orElseThrow()))
                        .reduce(Polynomial.zero(), Polynomial::plus),
                budget);
        Set<Univariate> factors = new LinkedHashSet<>();
        point.keySet()
                .forEach(symbol -> factors.addAll(
                        Factors.of(chains.from(Polynomial.variable(symbol)).polynomial())
                                .keySet()));
        return factors;
    }

    /** Their stability is decided where they have the same slope. */
    private List<Equilibrium> conjugates(int symbol, Univariate factor) {
        Scalar slope = slope(symbol, symbol);
        Algebraic there = new Algebraic(factor, Scalar.in(symbol, slope.numerator()))
                .times(new Algebraic(factor, Scalar.in(symbol, slope.denominator())).inverse());
        Optional<Set<Univariate>> characteristic = Optional.of(there.value())
                .filter(value -> value.degree() <= 0)
                .map(value -> Set.of(Univariate.withRoot(value.coefficient(0))));
        Scalar middle = factor.coefficient(1).times(Rational.of(-1, 2));
        Scalar radicand = middle.times(middle).minus(factor.coefficient(0));
        Scalar open = signs.undecidedPart(radicand);
        if (signs.isNotNegative(radicand.negate())
                || open.isRational() && open.rational().signum() <= 0) {
            return List.of();
        }
        List<Equation> real = open.isRational()
                ? List.of()
                : List.of(new FormulaWriter(map.loop().symbols())
                        .compared(open.numerator().times(open.denominator()), Relation.GREATER));
        Scalar radical = sequences.squareRoot(radicand);
        return Stream.of(middle.plus(radical), middle.minus(radical))
                .map(root -> equilibrium(Map.of(symbol, root), real, characteristic))
                .toList();
    }

    private Equilibrium equilibrium(
            Map<Integer, Scalar> point, List<Equation> needs, Optional<Set<Univariate>> characteristic) {
        Optional<List<Equation>> conditions =
                characteristic.flatMap(factors -> new LimitFinder(map.loop().symbols(), signs, sequences)
                        .decayOf(
                                factors.stream()
                                        .filter(factor -> !factor.coefficient(0).isZero())
                                        .collect(Collectors.toCollection(LinkedHashSet::new)),
                                budget));
        boolean repels = characteristic.stream()
                .flatMap(Set::stream)
                .map(factor -> factor.coefficient(0))
                .anyMatch(product -> Stream.of(product, product.negate())
                        .anyMatch(size -> signs.isPositive(size.minus(Scalar.ONE))));
        return new Equilibrium(
                point.entrySet().stream()
                        .map(one -> new Equilibrium.Coordinate(
                                map.loop().vocabulary().variables().get(map.variableOf(one.getKey())),
                                Optional.of(sequences.write(one.getValue(), budget)),
                                Optional.empty()))
                        .toList(),
                needs,
                conditions
                        .map(all -> all.isEmpty() ? Equilibrium.Stability.STABLE : Equilibrium.Stability.CONDITIONAL)
                        .orElse(repels ? Equilibrium.Stability.UNSTABLE : Equilibrium.Stability.UNDECIDED),
                conditions.orElse(List.of()));
    }
}
