package org.unsolvable.lang.ideal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.algebra.Echelon;
import org.unsolvable.lang.algebra.Monomial;
import org.unsolvable.lang.algebra.Polynomial;
import org.unsolvable.lang.algebra.PolynomialSum;
import org.unsolvable.lang.algebra.Scalar;
import org.unsolvable.lang.algebra.Univariate;
import org.unsolvable.lang.budget.Budget;
import org.unsolvable.lang.budget.Stopped;
import org.unsolvable.lang.closedform.Sequence;
import org.unsolvable.lang.groebner.MonomialOrder;

/** Generators of polynomial relations, which are all of them unless a reason is given. */
record Relations(List<Polynomial<Scalar>> generators, Optional<String> whyIncomplete) {
    /**
     * Among the exponential polynomials of the sequences, as polynomials in their positions. Linear algebra comes first:
     * it finds the linear relations, and mostly leaves combinations that are free of symbols.
     */
    static Relations among(List<Sequence> sequences, MonomialOrder order, Budget budget) {
        List<Polynomial<Scalar>> found = new ArrayList<>();
        Map<Univariate, Integer> bases = new HashMap<>(Map.of(Sequence.BASE_ONE, 0));
        Echelon linear = new Echelon(budget.withWork(Long.MAX_VALUE));
        linear.add(coordinates(Sequence.constant(Scalar.ONE), bases), Polynomial.of(Scalar.ONE));
        IntStream.range(0, sequences.size())
                .boxed()
                .sorted(Comparator.comparing(Monomial::of, order))
                .forEach(i -> linear.add(coordinates(sequences.get(i), bases), Polynomial.variable(i))
                        .ifPresent(found::add));
        Map<Integer, Polynomial<Scalar>> combinations = new TreeMap<>();
        linear.rows().stream()
                .map(Echelon.Row::tag)
                .filter(tag -> !tag.isConstant())
                .forEach(tag -> combinations.put(combinations.size(), tag));
        return orElse(new Relations(found, Optional.empty()), budget, work -> {
            List<Sequence> simple = combinations.values().stream()
                    .map(tag -> Sequence.evaluate(tag, sequences::get, work))
                    .toList();
            Relations others = Parametrisation.of(simple, work).eliminate(work);
            Budget back = work.withWork(InvariantIdeal.MOST_WORK);
            return new Relations(
                    Stream.concat(
                                    found.stream(),
                                    others.generators().stream().map(p -> p.substitute(combinations, back)))
                            .toList(),
                    others.whyIncomplete());
        });
    }

    /** Runs a step on limited work and half the time; if it is stopped, what was known stays, and is incomplete. */
    static Relations orElse(Relations known, Budget budget, Function<Budget, Relations> step) {
        Budget part = budget.withShareOfTime(0.5).withWork(InvariantIdeal.MOST_WORK);
        try {
            return part.enforce(() -> step.apply(part));
        } catch (Stopped stopped) {
            if (stopped.reason() == Stopped.Reason.CANCELLED) {
                throw stopped;
            }
            return known.incompleteSince(stopped.getMessage());
        }
    }

    private static Polynomial<Scalar> coordinates(Sequence sequence, Map<Univariate, Integer> bases) {
        PolynomialSum<Scalar> sum = new PolynomialSum<>();
        sequence.parts().forEach((base, coefficients) -> {
            bases.putIfAbsent(base, bases.size());
            for (int k = 0; k < coefficients.size(); k++) {
                Monomial place = Monomial.of(1, k).times(Monomial.of(2, bases.get(base)));
                sum.add(coefficients.get(k).value().in(0), place, Scalar.ONE);
            }
        });
        return sum.total();
    }

    Relations incompleteSince(String reason) {
        return new Relations(generators, whyIncomplete.or(() -> Optional.of(reason)));
    }
}
