package org.unsolvable.lang.math.linear;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.unsolvable.lang.program.budget.Budget;

/**
 * Proposes an optimal basis of a linear program, in floating point: the least cost·x with A·x = b, where only the free unknowns may be
 * negative. The caller solves that basis exactly, and so finds out if rounding has misled the search.
 */
public final class Simplex {
    private static final double PIVOT = 1e-9;
    private static final double NOISE = 1e-12;
    private static final double FEASIBLE = 1e-11;

    /** Keeps the steps from going round in circles at a degenerate corner. */
    private static final double SHAKE = 1e-7;

    private static final int SCALING_ROUNDS = 6;
    private static final int OPERATIONS_PER_UNIT = 256;

    /** The constraints, the cost, and a cost for which the first basis is optimal. The last two columns are b, as it is and shaken. */
    private final double[][] table;

    private final int rows;
    private final int columns;
    private final int free;
    private final int[] basis;
    private final Budget budget;

    private Simplex(double[][] equations, double[] cost, int free, Budget budget) {
        this.free = free;
        this.budget = budget;
        rows = equations.length;
        columns = cost.length;
        table = new double[rows + 2][];
        Arrays.setAll(
                table, i -> Arrays.copyOf(i < rows ? equations[i] : i == rows ? cost : new double[0], columns + 2));
        basis = new int[rows];
        Arrays.fill(basis, -1);
    }

    /**
     * The unknowns that need not be zero. Empty if there seems to be no solution, or no least one.
     *
     * @param equations each with its right side last
     * @param free so many of the first unknowns
     */
    public static Optional<Set<Integer>> basis(double[][] equations, double[] cost, int free, Budget budget) {
        Simplex simplex = new Simplex(equations, cost, free, budget);
        simplex.scale();
        return simplex.solve()
                ? Optional.of(Arrays.stream(simplex.basis)
                        .filter(column -> column >= 0)
                        .boxed()
                        .collect(Collectors.toSet()))
                : Optional.empty();
    }

    /** Until the entries of each row and each column have a geometric mean near 1. The right side counts as a column. */
    private void scale() {
        for (int round = 0; round < SCALING_ROUNDS; round++) {
            budget.spend((long) rows * columns / OPERATIONS_PER_UNIT);
            double[] logarithms = new double[columns + 1];
            int[] counts = new int[columns + 1];
            for (int i = 0; i <= rows; i++) {
                double[] row = table[i];
                double sum = 0;
                int count = 0;
                for (double entry : row) {
                    sum += entry == 0 ? 0 : Math.getExponent(entry);
                    count += entry == 0 ? 0 : 1;
                }
                for (int j = 0; j <= columns; j++) {
                    if (row[j] != 0) {
                        row[j] = Math.scalb(row[j], (int) -Math.round(sum / count));
                        logarithms[j] += Math.getExponent(row[j]);
                        counts[j]++;
                    }
                }
            }
            for (double[] row : table) {
                for (int j = 0; j <= columns; j++) {
                    row[j] = row[j] == 0 ? 0 : Math.scalb(row[j], (int) -Math.round(logarithms[j] / counts[j]));
                }
            }
        }
    }

    private boolean solve() {
        if (!findBasis()) {
            return false;
        }
        // The seed is fixed, so that every run takes the same steps.
        SplittableRandom random = new SplittableRandom(1);
        Arrays.setAll(table[rows + 1], j -> j < free || j >= columns ? 0 : 1 + random.nextDouble());
        Arrays.stream(basis).filter(column -> column >= 0).forEach(column -> table[rows + 1][column] = 0);
        if (!makeFeasible(table[rows + 1])) {
            return false;
        }
        for (int i = 0; i < rows; i++) {
            table[i][columns + 1] = Math.max(0, table[i][columns]) + SHAKE * (1 + random.nextDouble());
        }
        return makeOptimal() && makeFeasible(table[rows]);
    }

    /** The free unknowns enter first, and never leave. */
    private boolean findBasis() {
        for (int j = 0; j < free; j++) {
            int best = -1;
            for (int i = 0; i < rows; i++) {
                if (basis[i] < 0 && Math.abs(table[i][j]) > (best < 0 ? PIVOT : Math.abs(table[best][j]))) {
                    best = i;
                }
            }
            if (best >= 0) {
                pivot(best, j);
            }
        }
        for (int i = 0; i < rows; i++) {
            int best = -1;
            for (int j = free; j < columns && basis[i] < 0; j++) {
                if (Math.abs(table[i][j]) > (best < 0 ? PIVOT : Math.abs(table[i][best]))) {
                    best = j;
                }
            }
            if (best >= 0) {
                pivot(i, best);
            } else if (basis[i] < 0 && Math.abs(table[i][columns]) > PIVOT) {
                return false;
            }
        }
        return true;
    }

    /** By the dual method, which keeps the basis optimal for this cost. */
    private boolean makeFeasible(double[] cost) {
        for (int step = 0; step < mostSteps(); step++) {
            int worst = -1;
            for (int i = 0; i < rows; i++) {
                if (basis[i] >= free && table[i][columns] < (worst < 0 ? -FEASIBLE : table[worst][columns])) {
                    worst = i;
                }
            }
            if (worst < 0) {
                return true;
            }
            int entering = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int j = free; j < columns; j++) {
                double ratio = (Math.max(0, cost[j]) + FEASIBLE) / -table[worst][j];
                if (table[worst][j] < -PIVOT && ratio < least) {
                    least = ratio;
                    entering = j;
                }
            }
            if (entering < 0) {
                return false;
            }
            pivot(worst, entering);
        }
        return false;
    }

    private boolean makeOptimal() {
        double[] cost = table[rows];
        for (int step = 0; step < mostSteps(); step++) {
            int entering = -1;
            for (int j = free; j < columns; j++) {
                if (cost[j] < (entering < 0 ? -FEASIBLE : cost[entering])) {
                    entering = j;
                }
            }
            if (entering < 0) {
                return true;
            }
            int leaving = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < rows; i++) {
                double ratio = Math.max(0, table[i][columns + 1]) / table[i][entering];
                if (basis[i] >= free && table[i][entering] > PIVOT && ratio < least) {
                    least = ratio;
                    leaving = i;
                }
            }
            if (leaving < 0) {
                return false;
            }
            pivot(leaving, entering);
        }
        return false;
    }

    private int mostSteps() {
        return 4 * (rows + columns);
    }

    /** What cancels down to rounding noise becomes zero. */
    private void pivot(int row, int column) {
        double[] source = table[row];
        double size = source[column];
        int[] filled = new int[source.length];
        int count = 0;
        for (int j = 0; j < source.length; j++) {
            if (source[j] != 0) {
                source[j] /= size;
                filled[count++] = j;
            }
        }
        long operations = rows + columns;
        for (double[] target : table) {
            double factor = target[column];
            if (target != source && factor != 0) {
                operations += count;
                for (int k = 0; k < count; k++) {
                    double before = target[filled[k]];
                    double after = before - factor * source[filled[k]];
                    target[filled[k]] = Math.abs(after) < NOISE * Math.abs(before) ? 0 : after;
                }
            }
        }
        basis[row] = column;
        budget.spend(1 + operations / OPERATIONS_PER_UNIT);
    }
}
