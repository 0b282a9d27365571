package org.unsolvable.lang.engine.bound;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.BoundLimits;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.StopCause;
import org.unsolvable.lang.program.budget.Stopped;

/** For each cell, a sum of products of base functions with unknown coefficients. That of the start is the bound, which is to be least. */
final class Template {
    /** What a term of a bound costs is its value at a typical input, in these units. Any other term costs next to nothing. */
    private static final Rational UNIT = Rational.of(1 << 26);

    private final CutPoints points;
    private final Map<CutPoint, List<Fact.Compare>> tests = new HashMap<>();
    private final Map<Cases.Cell, List<Unknown>> terms = new LinkedHashMap<>();
    private final SignSystem system;

    /**
     * @param split whether a loop gets a potential for each outcome of some tests
     * @param phased whether it may count phases
     */
    record Shape(int degree, Hinges.Breadth breadth, boolean split, boolean phased) {}

    /** The coefficient of a product. */
    record Unknown(int number, List<BaseFunction> factors, Rational cost) {}

    Template(BoundModel model, Shape shape, PotentialProgram.Aim aim, SignSystem system, Budget budget) {
        this.system = system;
        points = model.points();
        Map<CutPoint, BaseFunction> phases = shape.phased() ? model.phases(budget) : Map.of();
        Hinges hinges = new Hinges(points, shape.breadth(), phases, budget);
        int goalDegree = points.goals()
                .flatMap(goal -> goal.terms().stream())
                .mapToInt(term -> term.monomial().only(points::isAccumulator).degree())
                .reduce(1, Math::max);
        for (CutPoint point : points.all()) {
            tests.put(point, shape.split() && !point.isStart() ? tests(point) : List.of());
            List<BaseFunction> factors = Stream.concat(
                            point.isStart() ? ofStart(point, hinges, aim.isSigned()) : ofLoop(point, hinges, budget),
                            Stream.concat(model.slow().at(point).stream(), Stream.ofNullable(phases.get(point))))
                    .distinct()
                    .toList();
            List<List<BaseFunction>> products = new ArrayList<>();
            addProducts(List.of(), factors, shape.degree() * goalDegree, shape.degree(), products);
            products.removeIf(product -> point.isStart() && !fitsBound(product, point, aim));
            Cases.cells(point, tests)
                    .forEach(cell -> terms.put(
                            cell,
                            products.stream()
                                    .map(product ->
                                            point.isStart() ? ofBound(model.typical(), product) : ofPotential(product))
                                    .toList()));
        }
    }

    /** A square of an input would grow where a hinge does not. With a head, only a negative term of that may be outweighed by new ones. */
    private static boolean fitsBound(List<BaseFunction> product, CutPoint start, PotentialProgram.Aim aim) {
        Predicate<BaseFunction> mayBeNegative =
                factor -> factor.kind() == BaseFunction.Kind.PLAIN && !start.isNotNegative(factor.argument());
        return product.stream().filter(mayBeNegative).count() <= 1
                && (aim.head().isEmpty()
                        || product.isEmpty()
                        || aim.head().containsKey(product)
                        || aim.head().keySet().stream().flatMap(List::stream).anyMatch(mayBeNegative));
    }

    private static BaseFunction plain(Polynomial<Rational> form) {
        return new BaseFunction(BaseFunction.Kind.PLAIN, form);
    }

    private static Stream<BaseFunction> ofLoop(CutPoint point, Hinges hinges, Budget budget) {
        return Stream.concat(
                point.independent(budget).map(Polynomials::variable).map(Template::plain),
                hinges.at(point).stream()
                        .filter(form -> !point.isNotNegative(form) && !point.isNotNegative(form.negate()))
                        .map(form -> new BaseFunction(BaseFunction.Kind.HINGE, form)));
    }

    private static Stream<BaseFunction> ofStart(CutPoint start, Hinges hinges, boolean signed) {
        return Stream.concat(
                hinges.at(start).stream()
                        .filter(form -> !start.isNotNegative(form.negate()))
                        .map(form -> start.isNotNegative(form)
                                ? plain(form)
                                : new BaseFunction(BaseFunction.Kind.HINGE, form)),
                start.variables().stream()
                        .map(Polynomials::variable)
                        .flatMap(input -> Stream.of(input, input.negate()))
                        .filter(input -> signed || start.isNotNegative(input))
                        .map(Template::plain));
    }

    /** An accumulator grows like the whole bound, so it takes up its whole degree. */
    private void addProducts(
            List<BaseFunction> begun,
            List<BaseFunction> factors,
            int left,
            int degree,
            List<List<BaseFunction>> products) {
        products.add(begun);
        if (products.size() > BoundLimits.UNKNOWNS) {
            throw new Stopped(StopCause.SOLUTION_SIZE);
        }
        for (int i = 0; i < factors.size() && left > 0; i++) {
            BaseFunction factor = factors.get(i);
            int weight = factor.argument().holds(points::isAccumulator) ? degree : 1;
            if (weight <= left) {
                addProducts(
                        Stream.concat(begun.stream(), Stream.of(factor)).toList(),
                        factors.subList(i, factors.size()),
                        left - weight,
                        degree,
                        products);
            }
        }
    }

    private Unknown ofBound(TypicalInputs typical, List<BaseFunction> factors) {
        Rational cost = factors.stream().map(typical::size).reduce(UNIT, Rational::times);
        return new Unknown(system.addUnknown(cost, Optional.empty()), factors, cost);
    }

    /** Simpler terms come first, and no two cost the same, which keeps the simplex method from going round in circles. */
    private Unknown ofPotential(List<BaseFunction> factors) {
        long size = 1
                + factors.stream()
                        .mapToLong(factor -> factor.kind() == BaseFunction.Kind.PLAIN
                                ? 2
                                : 3 + factor.argument().size())
                        .sum();
        Rational cost = Rational.of(size * size * 64 + system.unknowns() * 37L % 61);
        boolean isPlain = factors.stream().anyMatch(factor -> factor.kind() == BaseFunction.Kind.PLAIN);
        return new Unknown(system.addUnknown(cost, Optional.of(isPlain ? cost : cost.plus(cost))), factors, cost);
    }

    /** The first that the states leave open. Whether a divisor goes into its dividend counts as one, and so does the sign of a difference. */
    private static List<Fact.Compare> tests(CutPoint point) {
        Stream<Fact> ofDivisions = point.divisions().stream()
                .filter(operands -> !operands.get(1).isConstant())
                .map(operands -> operands.get(0).minus(operands.get(1)))
                .filter(point::knows)
                .map(Fact::notNegative);
        Stream<Fact> written = point.comparisons().stream()
                .map(test -> test.relation() == Relation.NOT_EQUAL
                                && point.guard().conjuncts().contains(test)
                        ? Fact.positive(test.polynomial())
                        : test);
        List<Fact.Compare> chosen = new ArrayList<>();
        for (Fact test : Stream.concat(ofDivisions, written).toList()) {
            if (test instanceof Fact.Compare compare
                    && chosen.size() < BoundLimits.TESTS
                    && point.domain().stream().anyMatch(cell -> !cell.excludes(test))
                    && point.domain().stream().anyMatch(cell -> !cell.excludes(test.negate()))
                    && chosen.stream()
                            .noneMatch(earlier -> Polynomials.shape(earlier.polynomial())
                                    .equals(Polynomials.shape(compare.polynomial())))) {
                chosen.add(compare);
            }
        }
        return chosen;
    }

    Map<CutPoint, List<Fact.Compare>> tests() {
        return tests;
    }

    /** From the start on. */
    Set<Cases.Cell> cells() {
        return terms.keySet();
    }

    List<Unknown> terms(Cases.Cell cell) {
        return terms.get(cell);
    }
}
