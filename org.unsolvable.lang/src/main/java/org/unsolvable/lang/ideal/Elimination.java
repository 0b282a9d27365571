package org.unsolvable.lang.ideal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.algebra.Algebraic;
import org.unsolvable.lang.algebra.Echelon;
import org.unsolvable.lang.algebra.Monomial;
import org.unsolvable.lang.algebra.Polynomial;
import org.unsolvable.lang.algebra.PolynomialSum;
import org.unsolvable.lang.algebra.Scalar;
import org.unsolvable.lang.algebra.Term;
import org.unsolvable.lang.algebra.Univariate;
import org.unsolvable.lang.budget.Budget;
import org.unsolvable.lang.budget.Stopped;
import org.unsolvable.lang.closedform.Sequence;
import org.unsolvable.lang.groebner.GroebnerBasis;
import org.unsolvable.lang.groebner.MonomialOrder;
import org.unsolvable.lang.lattice.BaseGroup;
import org.unsolvable.lang.lattice.SplittingField;

/**
 * Writes each sequence in the counter and the coordinates of its bases, and eliminates these. The work is done in the
 * field of the roots; the reduced basis needs no root, since the sequences need none.
 */
final class Elimination {
    private final Map<Integer, Sequence> sequences;
    private final MonomialOrder order;
    private final Budget budget;
    private final SplittingField field;
    private final List<BaseGroup.Base> bases = new ArrayList<>();
    private final BaseGroup group;

    /** The unknown for the counter. Each coordinate follows, with its inverse after it. */
    private final int counter;

    Elimination(Map<Integer, Sequence> sequences, MonomialOrder order, Budget budget) {
        this.sequences = sequences;
        this.order = order;
        this.budget = budget;
        counter = sequences.keySet().stream().reduce(0, Math::max) + 1;
        Set<Univariate> irreducibles = new LinkedHashSet<>();
        sequences
                .values()
                .forEach(sequence -> irreducibles.addAll(sequence.parts().keySet()));
        field = new SplittingField(irreducibles, budget);
        irreducibles.forEach(q -> field.roots(q).forEach(root -> bases.add(new BaseGroup.Base(root, q))));
        group = BaseGroup.of(bases, budget);
    }

    Relations run() {
        Map<Integer, Polynomial<Algebraic>> values = new TreeMap<>();
        sequences.forEach((position, sequence) -> values.put(position, inCoordinates(sequence)));
        Optional<String> doubt = Optional.of("the multiplicative relations among the bases may not all be known")
                .filter(reason -> !group.complete());
        if (areIndependent(values.values())) {
            return new Relations(List.of(), doubt);
        }
        Algebraic one = field.generator().constant(Scalar.ONE);
        List<Polynomial<Algebraic>> generators = new ArrayList<>();
        values.forEach((position, value) -> generators.add(value.minus(Polynomial.of(Monomial.of(position), one))));
        for (int c = 0; c < group.coordinates().size(); c++) {
            BaseGroup.Coordinate coordinate = group.coordinates().get(c);
            if (coordinate.order() > 0 || coordinate.exponents().stream().anyMatch(e -> e < 0)) {
                Monomial unit = coordinate.order() > 0
                        ? power(c, coordinate.order())
                        : power(c, 1).times(power(c, -1));
                generators.add(Polynomial.of(unit, one).minus(Polynomial.of(one)));
            }
        }
        GroebnerBasis<Algebraic> basis = new GroebnerBasis<>(
                new MonomialOrder(v -> v >= counter ? -1 : order.block().applyAsInt(v)), budget);
        Optional<List<Polynomial<Algebraic>>> reduced =
                Stopped.unlessTooLarge(() -> basis.add(generators).reduced());
        return new Relations(
                reduced.orElseGet(basis::found).stream()
                        .filter(p -> !p.holds(v -> v >= counter))
                        .flatMap(this::overScalars)
                        .toList(),
                reduced.isPresent() ? doubt : Optional.of(InvariantIdeal.TOO_LONG));
    }

    /** The sequences have scalar values, so each coordinate of a relation is a relation. */
    private Stream<Polynomial<Scalar>> overScalars(Polynomial<Algebraic> relation) {
        return IntStream.range(0, field.generator().minimal().degree())
                .mapToObj(i -> relation.map(c -> c.value().coefficient(i)))
                .filter(part -> !part.isZero());
    }

    private Monomial power(int coordinate, int exponent) {
        return Monomial.of(counter + 1 + 2 * coordinate + (exponent < 0 ? 1 : 0), Math.abs(exponent));
    }

    private Polynomial<Algebraic> inCoordinates(Sequence sequence) {
        PolynomialSum<Algebraic> sum = new PolynomialSum<>();
        for (int j = 0; j < bases.size(); j++) {
            Monomial exponential = Monomial.ONE;
            for (int c = 0; c < group.coordinates().size(); c++) {
                exponential = exponential.times(
                        power(c, group.coordinates().get(c).exponents().get(j)));
            }
            List<Algebraic> coefficients =
                    sequence.parts().getOrDefault(bases.get(j).minimal(), List.of());
            for (int k = 0; k < coefficients.size(); k++) {
                sum.add(
                        exponential.times(Monomial.of(counter, k)),
                        coefficients.get(k).value().at(bases.get(j).value()));
            }
        }
        return sum.total();
    }

    /** A Jacobian of full rank shows at once that there is no relation, which an elimination can take long to see. */
    private boolean areIndependent(Collection<Polynomial<Algebraic>> values) {
        Echelon rows = new Echelon(budget);
        int degree = field.generator().minimal().degree();
        for (Polynomial<Algebraic> value : values) {
            List<Algebraic> gradient = gradient(value);
            for (int i = 0; i < degree; i++) {
                PolynomialSum<Scalar> row = new PolynomialSum<>();
                for (int c = 0; c < gradient.size(); c++) {
                    row.add(gradient.get(c)
                            .times(field.generator().pow(i))
                            .value()
                            .vector(c * degree));
                }
                if (!rows.add(row.total())) {
                    return false;
                }
            }
        }
        return true;
    }

    /** By the logarithms of the counter and the free coordinates, at a point whose roots of unity are 1. */
    private List<Algebraic> gradient(Polynomial<Algebraic> value) {
        int size = group.coordinates().size() + 1;
        List<Algebraic> gradient =
                new ArrayList<>(Collections.nCopies(size, field.generator().constant(Scalar.ZERO)));
        for (Term<Algebraic> term : value.terms()) {
            int[] exponents = new int[size];
            Algebraic atPoint = term.coefficient();
            for (int c = 0; c < size; c++) {
                if (c == 0 || group.coordinates().get(c - 1).order() == 0) {
                    exponents[c] = c == 0
                            ? term.monomial().exponent(counter)
                            : term.monomial().exponent(counter + 2 * c - 1)
                                    - term.monomial().exponent(counter + 2 * c);
                    atPoint = atPoint.times(
                            atPoint.constant(Scalar.of(2L * c + 5)).pow(exponents[c]));
                }
            }
            for (int c = 0; c < size; c++) {
                gradient.set(c, gradient.get(c).plus(atPoint.times(Scalar.of(exponents[c]))));
            }
        }
        return gradient;
    }
}
