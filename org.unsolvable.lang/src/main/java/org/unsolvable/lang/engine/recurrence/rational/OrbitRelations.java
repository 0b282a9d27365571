package org.unsolvable.lang.engine.recurrence.rational;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.modular.DenseConstraints;
import org.unsolvable.lang.math.modular.Specialisation;
import org.unsolvable.lang.math.modular.Unlucky;
import org.unsolvable.lang.program.budget.Budget;

/**
 * The polynomials in some monomials that vanish on an orbit, modulo a prime. An orbit from its next point has the same, so each
 * coefficient of their reduced echelon form is a conserved function of the start. If P/Q is conserved, P − cQ is among them, so
 * P/Q is a function of those coefficients.
 */
final class OrbitRelations {
    /** So many points in a row must bring nothing new. */
    private static final int PATIENCE = 24;

    private final RationalMap map;
    private final List<Integer> state;
    private final List<Monomial> monomials;
    private final Budget budget;
    private final Sampled general;

    /** {@code cycle} has the monomials at each point of the orbit if that is finite, and is empty if not. */
    private record Sampled(DenseConstraints constraints, List<long[]> cycle) {}

    OrbitRelations(
            RationalMap map, List<Integer> state, List<Monomial> monomials, Specialisation general, Budget budget) {
        this.map = map;
        this.state = state;
        this.monomials = monomials;
        this.budget = budget;
        this.general = sample(general);
    }

    /** If so, it is proved that no quotient of polynomials in the monomials is conserved. */
    boolean isEmpty() {
        return general.constraints().freedom() == 0;
    }

    boolean isPeriodic() {
        return !general.cycle().isEmpty();
    }

    private Sampled sample(Specialisation start) {
        DenseConstraints constraints = new DenseConstraints(monomials.size(), start.field(), budget);
        List<long[]> rows = new ArrayList<>();
        // A map that forgets a part of its start has done so by then.
        Iterator<Specialisation> orbit =
                map.orbit(state, start, budget).skip(state.size()).iterator();
        boolean exact = map.isExact(state);
        for (int idle = 0; idle < PATIENCE && constraints.freedom() > 0; ) {
            Specialisation point = orbit.next();
            long[] row = monomials.stream()
                    .mapToLong(monomial -> point.at(monomial, point.symbols()))
                    .toArray();
            budget.spend(row.length / 8 + 1);
            if (exact && !rows.isEmpty() && Arrays.equals(row, rows.get(0))) {
                return new Sampled(constraints, rows);
            }
            rows.add(row);
            idle = constraints.impose(row.clone()) ? 0 : idle + 1;
        }
        return new Sampled(constraints, List.of());
    }

    /** The values of the conserved functions at a start. The sums over a finite orbit are among them, as they are far simpler. */
    long[] values(Specialisation start) {
        Sampled sampled = sample(start);
        List<Integer> free = sampled.constraints().freeUnknowns();
        if (!free.equals(general.constraints().freeUnknowns())
                || sampled.cycle().size() != general.cycle().size()) {
            throw new Unlucky();
        }
        LongStream sums = IntStream.range(0, isPeriodic() ? monomials.size() : 0)
                .mapToLong(
                        i -> sampled.cycle().stream().mapToLong(row -> row[i]).reduce(0, start.field()::plus));
        budget.spend((long) free.size() * monomials.size() * (monomials.size() - free.size()) / 256);
        return LongStream.concat(
                        sums,
                        free.stream()
                                .flatMapToLong(unknown ->
                                        Arrays.stream(sampled.constraints().solution(unknown), 0, unknown)))
                .toArray();
    }
}
