package org.unsolvable.lang.math.modular;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.program.budget.Budget;

/** The solutions of dense homogeneous equations, as sample points give them. */
public final class DenseConstraints {
    private final PrimeField field;
    private final Budget budget;

    /** By the column of their first entry, which is 1. */
    private final long[] @Nullable [] pivots;

    private int rank;

    /** A random solution, kept while equations bring nothing new: testing against it is far cheaper than reducing. */
    private long @Nullable [] probe;

    public DenseConstraints(int unknowns, PrimeField field, Budget budget) {
        this.field = field;
        this.budget = budget;
        pivots = new long[unknowns][];
    }

    public int freedom() {
        return pivots.length - rank;
    }

    /** Whether the equation was new. It is overwritten. */
    public boolean impose(long[] row) {
        if (probe != null && dot(row, probe, 0) == 0) {
            return false;
        }
        probe = null;
        budget.spend((long) rank * row.length / 256 + 1);
        for (int column = 0; column < row.length; column++) {
            long factor = row[column];
            long[] pivot = pivots[column];
            if (factor != 0 && pivot == null) {
                long scale = field.inverse(factor);
                Arrays.setAll(row, i -> field.times(row[i], scale));
                pivots[column] = row;
                rank++;
                return true;
            }
            if (factor != 0) {
                subtract(row, pivot, factor, column);
            }
        }
        SplittableRandom random = new SplittableRandom(rank);
        probe = new long[pivots.length];
        freeUnknowns().forEach(free -> probe[free] = field.random(random));
        complete(probe);
        return false;
    }

    /** The hot loop, on its own so that it is compiled early. */
    private void subtract(long[] row, long[] pivot, long factor, int from) {
        for (int i = from; i < row.length; i++) {
            row[i] = field.minus(row[i], field.times(pivot[i], factor));
        }
    }

    public List<Integer> freeUnknowns() {
        return IntStream.range(0, pivots.length)
                .filter(i -> pivots[i] == null)
                .boxed()
                .toList();
    }

    /** The solution that is 1 at this free unknown, and 0 at the other free ones and at all higher unknowns. */
    public long[] solution(int free) {
        long[] solution = new long[pivots.length];
        solution[free] = field.one();
        complete(solution);
        return solution;
    }

    private void complete(long[] solution) {
        for (int column = pivots.length - 1; column >= 0; column--) {
            if (pivots[column] != null) {
                solution[column] = field.negate(dot(pivots[column], solution, column + 1));
            }
        }
    }

    private long dot(long[] a, long[] b, int from) {
        long sum = 0;
        for (int i = from; i < a.length; i++) {
            sum = field.plus(sum, field.times(a[i], b[i]));
        }
        return sum;
    }
}
