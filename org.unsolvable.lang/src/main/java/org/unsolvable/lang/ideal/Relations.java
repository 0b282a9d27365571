package org.unsolvable.lang.ideal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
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
    /** Among the exponential polynomials of the sequences, as polynomials in their positions. */
    static Relations among(List<Sequence> sequences, MonomialOrder order, Budget budget) {
        List<Polynomial<Scalar>> found = new ArrayList<>();
        Map<Integer, Sequence> independent = new TreeMap<>();
        Map<Univariate, Integer> bases = new HashMap<>();
        Echelon linear = new Echelon(budget.withWork(Long.MAX_VALUE));
        linear.add(coordinates(Sequence.constant(Scalar.ONE), bases), Polynomial.of(Scalar.ONE));
        IntStream.range(0, sequences.size())
                .boxed()
                .sorted(Comparator.comparing(Monomial::of, order))
                .forEach(i -> linear.add(coordinates(sequences.get(i), bases), Polynomial.variable(i))
                        .ifPresentOrElse(found::add, () -> independent.put(i, sequences.get(i))));
        try {
            Relations others = new Elimination(independent, order, budget).run();
            found.addAll(others.generators());
            return new Relations(found, others.whyIncomplete());
        } catch (Stopped stopped) {
            if (stopped.reason() != Stopped.Reason.SIZE) {
                throw stopped;
            }
            return new Relations(found, Optional.of(stopped.getMessage()));
        }
    }

    private static Polynomial<Scalar> coordinates(Sequence sequence, Map<Univariate, Integer> bases) {
        PolynomialSum<Scalar> sum = new PolynomialSum<>();
        sequence.parts().forEach((base, coefficients) -> {
            bases.putIfAbsent(base, bases.size());
            for (int k = 0; k < coefficients.size(); k++) {
                Monomial place = Monomial.of(1, k).times(Monomial.of(2 + bases.get(base)));
                sum.add(coefficients.get(k).value().in(0), place, Scalar.ONE);
            }
        });
        return sum.total();
    }

    Relations incompleteSince(String reason) {
        return new Relations(generators, whyIncomplete.or(() -> Optional.of(reason)));
    }
}
