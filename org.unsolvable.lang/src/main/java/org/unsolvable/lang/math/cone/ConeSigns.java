package org.unsolvable.lang.math.cone;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unsolvable.lang.math.algebra.Derivatives;
import org.unsolvable.lang.math.algebra.Echelon;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;

/** A polynomial is not negative on a cone if its coefficients in the weights of the generators are not: these are Bernstein's. */
final class ConeSigns {
    /** Each rise of the degree brings the coefficients nearer to the values. */
    private static final int MOST_DEGREE = 14;

    private final Function<Scalar, KnownSign> signs;
    private final Cones cones;
    private final Budget budget;
    private final Map<Polynomial<Scalar>, Map<Integer, Polynomial<Scalar>>> knownForms = new HashMap<>();

    ConeSigns(Function<Scalar, KnownSign> signs, Budget budget) {
        this.signs = signs;
        this.budget = budget;
        cones = new Cones(signs, budget);
    }

    /** Whether it is proved not negative where the facts hold or, with {@code strictly}, positive. */
    boolean isPositive(Polynomial<Scalar> polynomial, boolean strictly, List<HalfSpace> facts) {
        Map<Integer, Polynomial<Scalar>> forms = knownForms.computeIfAbsent(polynomial, this::forms);
        UnaryOperator<Polynomial<Scalar>> inForms =
                value -> value.filter(monomial -> !monomial.holds(v -> !forms.containsKey(v)));
        Polynomial<Scalar> reduced = inForms.apply(polynomial);
        // The facts on the forms alone mostly do, and in fewer dimensions fewer signs of parameters are needed.
        if (forms.size() < polynomial.variables().size()
                && isPositive(
                        reduced,
                        strictly,
                        facts.stream()
                                .filter(fact -> inForms.apply(fact.side())
                                        .substitute(forms, budget)
                                        .equals(fact.side()))
                                .map(fact -> new HalfSpace(inForms.apply(fact.side()), fact.strict()))
                                .toList())) {
            return true;
        }
        return cones.cover(HalfSpace.linked(facts, polynomial.variables()), polynomial.variables()).stream()
                .map(cone -> cone.stream()
                        .map(generator -> projected(generator, forms))
                        .filter(generator -> !generator.isZero())
                        .collect(Collectors.toCollection(LinkedHashSet::new)))
                .distinct()
                .allMatch(cone -> isPositiveOn(reduced, strictly, List.copyOf(cone)));
    }

    /** The fewest linear forms that it is a function of. Each takes the place of one variable, and the others are then 0. */
    private Map<Integer, Polynomial<Scalar>> forms(Polynomial<Scalar> polynomial) {
        Map<Integer, Polynomial<Scalar>> forms = new TreeMap<>();
        Echelon slopes = new Echelon(budget);
        for (int variable : polynomial.variables()) {
            Polynomial<Scalar> slope = Derivatives.of(polynomial, variable, Scalar::of);
            Polynomial<Scalar> own = Polynomial.variable(variable);
            Optional<Polynomial<Scalar>> shares = slopes.coordinates(slope)
                    .filter(found -> found.terms().stream()
                            .allMatch(term -> term.coefficient().isRational()));
            if (shares.isPresent()) {
                shares.get()
                        .terms()
                        .forEach(term -> forms.merge(
                                term.monomial().variableAt(0), own.times(term.coefficient()), Polynomial::plus));
            } else {
                slopes.add(slope, own);
                forms.put(variable, own);
            }
        }
        return forms;
    }

    private Polynomial<Scalar> projected(Polynomial<Scalar> generator, Map<Integer, Polynomial<Scalar>> forms) {
        PolynomialSum<Scalar> image = new PolynomialSum<Scalar>().add(generator.filter(Monomial::isOne));
        forms.forEach((variable, form) -> image.add(Polynomial.of(Monomial.of(variable), Cones.at(form, generator))));
        return cones.scaled(image.total());
    }

    private boolean isPositiveOn(Polynomial<Scalar> polynomial, boolean strictly, List<Polynomial<Scalar>> cone) {
        int degree = Math.max(0, polynomial.degree());
        int unit = polynomial.isConstant() ? 0 : polynomial.variables().last() + 1;
        Polynomial<Scalar> scale = entry(cone, Monomial.ONE);
        Map<Integer, Polynomial<Scalar>> point = new HashMap<>(Map.of(unit, scale));
        polynomial.variables().forEach(variable -> point.put(variable, entry(cone, Monomial.of(variable))));
        Polynomial<Scalar> weighted =
                Cones.homogeneous(polynomial, any -> true, degree, unit).substitute(point, budget);
        for (int i = 0; i < cone.size(); i++) {
            Monomial alone = degree == 0 ? Monomial.ONE : Monomial.of(i, degree);
            boolean corner = cone.get(i).coefficient(Monomial.ONE).isPresent();
            if (!signs.apply(weighted.coefficient(alone).orElse(Scalar.ZERO))
                    .meets(strictly && corner ? Relation.GREATER : Relation.GREATER_OR_EQUAL)) {
                return false;
            }
        }
        while (!weighted.terms().stream()
                .allMatch(term -> signs.apply(term.coefficient()).meets(Relation.GREATER_OR_EQUAL))) {
            if (scale.size() < 2 || weighted.degree() >= MOST_DEGREE) {
                return false;
            }
            weighted = weighted.times(scale, budget);
        }
        return true;
    }

    /** One entry of a point of the cone, in the weights. */
    private static Polynomial<Scalar> entry(List<Polynomial<Scalar>> cone, Monomial place) {
        PolynomialSum<Scalar> sum = new PolynomialSum<>();
        IntStream.range(0, cone.size())
                .forEach(i -> cone.get(i).coefficient(place).ifPresent(value -> sum.add(Monomial.of(i), value)));
        return sum.total();
    }
}
