package org.unsolvable.lang.engine.recurrence.solve.ideal;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.recurrence.loop.CompiledLoop;
import org.unsolvable.lang.engine.recurrence.loop.operator.ModularOrbit;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.modular.CoefficientFit;
import org.unsolvable.lang.math.modular.DenseConstraints;
import org.unsolvable.lang.math.modular.PrimeField;
import org.unsolvable.lang.math.modular.Specialisation;
import org.unsolvable.lang.math.modular.Unlucky;
import org.unsolvable.lang.program.budget.Budget;

/** The combinations of some monomials that vanish on samples of the loop. It holds every invariant, and maybe more. */
record SampledSpace(CompiledLoop loop, int from, int effort, Budget budget) {
    private static final int PATIENCE = 400;

    /** Each effort has primes of its own, in case the failure before it was the prime's. */
    Stream<PrimeField> fields() {
        return PrimeField.large().skip(effort - 1L);
    }

    /** Samples until only {@code leastFreedom} combinations are left, or until many in a row bring nothing new. */
    DenseConstraints of(List<Monomial> monomials, Specialisation specialisation, int leastFreedom) {
        DenseConstraints constraints = new DenseConstraints(monomials.size(), specialisation.field(), budget);
        ModularOrbit sampler = new ModularOrbit(loop, specialisation, from, effort * (monomials.size() + 64));
        int patience = effort * (PATIENCE + monomials.size());
        for (int idle = 0; idle < patience && constraints.freedom() > leastFreedom; ) {
            long[] state = sampler.next();
            long[] row = new long[monomials.size()];
            Arrays.setAll(row, i -> specialisation.at(monomials.get(i), v -> state[v]));
            budget.spend(row.length / 32 + 1);
            idle = constraints.impose(row) ? 0 : idle + 1;
        }
        return constraints;
    }

    /** A guess at the one combination of these monomials that vanishes. The last gets the coefficient 1. */
    Optional<Polynomial<Scalar>> fitted(List<Monomial> support, Collection<Integer> symbols) {
        int last = support.size() - 1;
        Function<Specialisation, long[]> solution = specialisation -> {
            DenseConstraints constraints = of(support, specialisation, 1);
            if (!constraints.freeUnknowns().equals(List.of(last))) {
                throw new Unlucky();
            }
            return constraints.solution(last);
        };
        return new CoefficientFit(solution, fields(), budget).run(symbols).map(coefficients -> {
            PolynomialSum<Scalar> sum = new PolynomialSum<>();
            IntStream.rangeClosed(0, last).forEach(i -> sum.add(support.get(i), coefficients.get(i)));
            return sum.total();
        });
    }
}
