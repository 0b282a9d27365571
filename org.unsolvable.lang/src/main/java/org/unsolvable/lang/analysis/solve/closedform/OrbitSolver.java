package org.unsolvable.lang.analysis.solve.closedform;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unsolvable.lang.math.algebra.Echelon;
import org.unsolvable.lang.math.algebra.Factors;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Univariate;
import org.unsolvable.lang.program.budget.Budget;

/**
 * Solves a large block from its run. A symmetric start, as in a ring of equal processes, stays within a small part of
 * the space, and then one short recurrence serves every member.
 */
final class OrbitSolver {
    private static final int SMALL_BITS = 256;

    private final Map<Integer, Polynomial<Scalar>> inside;
    private final Map<Integer, Sequence> forcing;
    private final Budget budget;
    private final List<Map<Integer, Scalar>> states = new ArrayList<>();

    OrbitSolver(
            Map<Integer, Polynomial<Scalar>> inside,
            Map<Integer, Sequence> forcing,
            Map<Integer, Scalar> start,
            Budget budget) {
        this.inside = inside;
        this.forcing = forcing;
        this.budget = budget;
        states.add(start);
    }

    /** Empty if the run spans much of the space with large numbers, or holds symbols. */
    Optional<Map<Integer, Sequence>> run() {
        Map<Univariate, Integer> bases = new LinkedHashMap<>();
        forcing.values()
                .forEach(force -> force.parts().forEach((base, part) -> bases.merge(base, part.size(), Math::max)));
        int settled =
                forcing.values().stream().mapToInt(Sequence::validFrom).max().orElse(0);
        // This takes the forcing away, so that what is left of the state moves by the matrix alone.
        Univariate filter = RecurrenceSolver.product(bases);
        Echelon seen = new Echelon(budget);
        for (int k = 0; k <= inside.size() / 2 || isSmall(state(settled + k)); k++) {
            PolynomialSum<Scalar> filtered = new PolynomialSum<>();
            for (int i = 0; i <= filter.degree(); i++) {
                Scalar weight = filter.coefficient(i);
                if (!state(settled + k + i).values().stream().allMatch(Scalar::isRational)) {
                    return Optional.empty();
                }
                state(settled + k + i)
                        .forEach((quantity, value) -> filtered.add(Monomial.of(quantity), value.times(weight)));
            }
            Optional<Polynomial<Scalar>> dependency = seen.add(filtered.total(), Polynomial.variable(k));
            if (dependency.isPresent()) {
                Factors.of(Univariate.ofVector(dependency.get(), k + 1))
                        .forEach((base, times) -> bases.merge(base, times, Integer::sum));
                Map<Integer, Sequence> result = new HashMap<>();
                inside.keySet()
                        .forEach(q -> result.put(q, RecurrenceSolver.through(bases, n -> state(n).get(q), settled)));
                return Optional.of(result);
            }
        }
        return Optional.empty();
    }

    /** As in a counter that wraps. */
    private static boolean isSmall(Map<Integer, Scalar> state) {
        return state.values().stream()
                .allMatch(value -> value.isRational() && value.rational().bits() <= SMALL_BITS);
    }

    private Map<Integer, Scalar> state(int iteration) {
        for (int n = states.size() - 1; n < iteration; n++) {
            Map<Integer, Scalar> next = new HashMap<>();
            for (int quantity : inside.keySet()) {
                next.put(
                        quantity,
                        Scalar.evaluate(inside.get(quantity), states.get(n)::get, budget)
                                .plus(forcing.get(quantity).at(n)));
            }
            states.add(next);
        }
        return states.get(iteration);
    }
}
