package org.unsolvable.lang.engine.drift;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Echelon;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Term;
import org.unsolvable.lang.math.cone.Cones;
import org.unsolvable.lang.math.cone.HalfSpace;
import org.unsolvable.lang.math.linear.Simplex;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.DriftLimits;
import org.unsolvable.lang.program.budget.StopCause;
import org.unsolvable.lang.program.budget.Stopped;

/**
 * A linear program whose constraints say that polynomials, with unknowns in their coefficients, are not negative on polyhedra. Each must
 * be a sum of products of the facets with weights that are not negative, as in Handelman's theorem.
 */
final class SignProgram {
    /** The weights come before the other unknowns in the order of monomials, so that each polyhedron is eliminated by itself. */
    private static final int WEIGHTS = 1 << 20;

    private static final int UNKNOWNS = 1 << 22;
    private static final int UNIT = WEIGHTS - 1;
    private static final Polynomial<Scalar> ONE = Polynomial.of(Scalar.ONE);

    private final ParameterPoint point;
    private final Cones cones;
    private final Budget budget;
    private final List<Polynomial<Scalar>> equations = new ArrayList<>();
    private int unknowns;
    private int weights;

    /** Values for all unknowns and weights. It is a solution wherever the weights are not negative, and no denominator is zero. */
    record Solution(Map<Integer, Polynomial<Scalar>> values, List<Scalar> weights) {
        /** It takes no budget, so that what was found outlasts the search for something better. */
        Polynomial<Scalar> in(Polynomial<Scalar> template) {
            return template.substitute(values, Budget.unlimited());
        }

        Scalar of(Polynomial<Scalar> linear) {
            return Scalar.constantOf(in(linear));
        }
    }

    SignProgram(ParameterPoint point, Budget budget) {
        this.point = point;
        this.budget = budget;
        cones = new Cones(point::sign, budget);
    }

    static boolean isState(int symbol) {
        return symbol < WEIGHTS;
    }

    /** In the symbols of the state. */
    static int degree(Polynomial<Scalar> polynomial) {
        return polynomial.terms().stream()
                .mapToInt(term -> term.monomial().only(SignProgram::isState).degree())
                .max()
                .orElse(0);
    }

    Polynomial<Scalar> unknown() {
        return Polynomial.variable(UNKNOWNS + unknowns++);
    }

    /** Any polynomial in these variables, up to the degree. */
    Polynomial<Scalar> template(Collection<Integer> variables, int degree) {
        PolynomialSum<Scalar> sum = new PolynomialSum<>();
        List<Polynomial<Scalar>> factors = Stream.concat(
                        Stream.of(ONE), variables.stream().map(Polynomial::variable))
                .toList();
        products(factors, degree).forEach(monomial -> sum.add(monomial.times(unknown())));
        return sum.total();
    }

    /** Of exactly so many factors. */
    private List<Polynomial<Scalar>> products(List<Polynomial<Scalar>> factors, int count) {
        List<Polynomial<Scalar>> products = new ArrayList<>();
        addProducts(ONE, factors, count, products);
        return products;
    }

    private void addProducts(
            Polynomial<Scalar> begun, List<Polynomial<Scalar>> factors, int count, List<Polynomial<Scalar>> products) {
        if (count == 0) {
            products.add(begun);
            return;
        }
        for (int i = 0; i < factors.size(); i++) {
            addProducts(begun.times(factors.get(i), budget), factors.subList(i, factors.size()), count - 1, products);
        }
    }

    /** Whether some point meets them all, at the parameters' values. */
    boolean meet(List<HalfSpace> sides) {
        return !cones.areDisjoint(sides);
    }

    void requireZero(Polynomial<Scalar> polynomial) {
        equations.addAll(polynomial.collect(SignProgram::isState).values());
    }

    /** Some point must meet the facts. */
    void requireNotNegative(Polynomial<Scalar> polynomial, List<HalfSpace> all) {
        Set<Integer> own = polynomial.variables().headSet(WEIGHTS);
        List<HalfSpace> facts = HalfSpace.linked(all, own);
        List<Polynomial<Scalar>> generators = cones.cover(facts, own).stream()
                .flatMap(List::stream)
                .distinct()
                .toList();
        Map<Set<Polynomial<Scalar>>, Polynomial<Scalar>> faces = new LinkedHashMap<>();
        for (Polynomial<Scalar> side : Stream.concat(
                        Stream.of(ONE), facts.stream().map(HalfSpace::side))
                .toList()) {
            Set<Polynomial<Scalar>> face = generators.stream()
                    .filter(generator -> Cones.at(side, generator).isZero())
                    .collect(Collectors.toSet());
            if (face.size() == generators.size() && !side.isConstant()) {
                Map<Integer, Polynomial<Scalar>> solved = Map.of(
                        side.lead().monomial().variableAt(0),
                        Polynomial.of(side.lead().monomial()).minus(side.monic()));
                requireNotNegative(
                        polynomial.substitute(solved, budget),
                        facts.stream()
                                .map(fact -> new HalfSpace(fact.side().substitute(solved, budget), false))
                                .filter(fact -> !fact.side().isConstant())
                                .toList());
                return;
            }
            faces.putIfAbsent(face, side);
        }
        List<Polynomial<Scalar>> facets = faces.entrySet().stream()
                .filter(face -> faces.keySet().stream()
                        .noneMatch(other -> other.size() > face.getKey().size() && other.containsAll(face.getKey())))
                .map(Map.Entry::getValue)
                .toList();
        requireSumOfProducts(polynomial, facets);
    }

    /** The equations take some of the facets for coordinates. In the variables themselves, rounding would swamp a small cell far from zero. */
    private void requireSumOfProducts(Polynomial<Scalar> polynomial, List<Polynomial<Scalar>> facets) {
        Set<Integer> own = polynomial.variables().headSet(WEIGHTS);
        Echelon axes = new Echelon(budget);
        List<Polynomial<Scalar>> candidates = Stream.of(
                        facets.stream(), Stream.of(ONE), own.stream().map(Polynomial::variable))
                .flatMap(some -> some)
                .toList();
        IntStream.range(0, candidates.size()).forEach(i -> axes.add(candidates.get(i), Polynomial.variable(i)));
        UnaryOperator<Polynomial<Scalar>> local =
                linear -> axes.coordinates(linear).orElseThrow();
        Map<Integer, Polynomial<Scalar>> values = new HashMap<>(Map.of(UNIT, local.apply(ONE)));
        own.forEach(variable -> values.put(variable, local.apply(Polynomial.variable(variable))));
        int degree = degree(polynomial);
        PolynomialSum<Scalar> rest = new PolynomialSum<>();
        Cones.homogeneous(polynomial, SignProgram::isState, degree, UNIT)
                .collect(SignProgram::isState)
                .forEach((monomial, factor) -> rest.add(
                        Polynomial.of(monomial).substitute(values, budget).times(factor, budget)));
        products(facets.stream().map(local).toList(), degree)
                .forEach(product -> rest.add(product, Monomial.of(WEIGHTS + weights++), Scalar.ONE.negate()));
        requireZero(rest.total());
        if ((long) equations.size() * (unknowns + weights) > DriftLimits.PROGRAM_SIZE) {
            throw new Stopped(StopCause.SOLUTION_SIZE);
        }
    }

    Polynomial<Scalar> sumOfWeights() {
        PolynomialSum<Scalar> sum = new PolynomialSum<>();
        IntStream.range(0, weights).forEach(weight -> sum.add(Polynomial.variable(WEIGHTS + weight)));
        return sum.total();
    }

    private int column(int symbol) {
        return symbol >= UNKNOWNS ? symbol - UNKNOWNS : unknowns + symbol - WEIGHTS;
    }

    private double[] row(Polynomial<Scalar> linear) {
        double[] row = new double[unknowns + weights + 1];
        for (Term<Scalar> term : linear.terms()) {
            double value = point.approximate(term.coefficient());
            boolean constant = term.monomial().isOne();
            row[constant ? row.length - 1 : column(term.monomial().variableAt(0))] = constant ? -value : value;
        }
        return row;
    }

    /** An exact solution, at which the cost is least as far as floating point can tell. */
    Optional<Solution> minimise(Polynomial<Scalar> cost) {
        return Simplex.basis(
                        equations.stream().map(this::row).toArray(double[][]::new),
                        Arrays.copyOf(row(cost), unknowns + weights),
                        unknowns,
                        budget)
                .flatMap(this::solved);
    }

    private Optional<Solution> solved(Set<Integer> basis) {
        Echelon system = new Echelon(budget);
        equations.forEach(equation -> system.add(
                equation.filter(monomial -> monomial.isOne() || basis.contains(column(monomial.variableAt(0))))));
        Map<Integer, Polynomial<Scalar>> values = new HashMap<>();
        IntStream.range(0, unknowns).forEach(unknown -> values.put(UNKNOWNS + unknown, Polynomial.zero()));
        List<Scalar> found = new ArrayList<>();
        for (Polynomial<Scalar> row : system.basis()) {
            if (row.isConstant()) {
                return Optional.empty();
            }
            int symbol = row.lead().monomial().variableAt(0);
            Scalar value = row.coefficient(Monomial.ONE).orElse(Scalar.ZERO).negate();
            values.put(symbol, Polynomial.of(value));
            if (symbol < UNKNOWNS) {
                found.add(value);
            }
        }
        return Optional.of(new Solution(values, found))
                .filter(any ->
                        found.stream().allMatch(weight -> point.of(weight).signum() >= 0));
    }
}
