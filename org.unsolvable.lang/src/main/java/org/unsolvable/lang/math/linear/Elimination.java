package org.unsolvable.lang.math.linear;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.unsolvable.lang.math.algebra.Field;
import org.unsolvable.lang.program.budget.Budget;

/**
 * Gaussian elimination on a sparse matrix, block by block, kept as the steps that turn a right side into the solution. The pivots
 * lie on the diagonal, and are chosen to keep the matrix sparse.
 */
final class Elimination<C extends Field<C>> {
    private final List<Step<C>> steps = new ArrayList<>();
    private final List<C> pivots = new ArrayList<>();
    private final Map<Integer, Map<Integer, C>> rows = new HashMap<>();
    private final Map<Integer, Set<Integer>> columns = new HashMap<>();
    private final Budget budget;

    /** Subtracts the factor times the source from the target; if they are the same, multiplies it by the factor. */
    record Step<C>(int target, int source, C factor) {}

    private Elimination(Budget budget) {
        this.budget = budget;
    }

    /** Each block comes after those that its rows read. Empty if a pivot is zero. */
    static <C extends Field<C>> Optional<Elimination<C>> of(
            IntFunction<Map<Integer, C>> matrix, List<? extends Set<Integer>> blocks, Budget budget) {
        Elimination<C> elimination = new Elimination<>(budget);
        return blocks.stream().allMatch(block -> elimination.eliminate(matrix, block))
                ? Optional.of(elimination)
                : Optional.empty();
    }

    List<Step<C>> steps() {
        return steps;
    }

    List<C> pivots() {
        return pivots;
    }

    private boolean eliminate(IntFunction<Map<Integer, C>> matrix, Set<Integer> block) {
        for (int i : block) {
            rows.put(i, new HashMap<>());
            columns.put(i, new HashSet<>());
        }
        for (int i : block) {
            matrix.apply(i).forEach((j, entry) -> {
                if (block.contains(j)) {
                    rows.get(i).put(j, entry);
                    columns.get(j).add(i);
                } else {
                    steps.add(new Step<>(i, j, entry));
                }
            });
        }
        NavigableSet<Long> queue = new TreeSet<>();
        block.forEach(i -> queue.add(rank(i)));
        List<Step<C>> backwards = new ArrayList<>();
        while (!queue.isEmpty()) {
            int k = queue.pollFirst().intValue();
            Set<Integer> touched = new HashSet<>(rows.get(k).keySet());
            touched.addAll(columns.get(k));
            touched.remove(k);
            touched.forEach(i -> queue.remove(rank(i)));
            if (!pivot(k, backwards)) {
                return false;
            }
            touched.forEach(i -> queue.add(rank(i)));
        }
        Collections.reverse(backwards);
        steps.addAll(backwards);
        return true;
    }

    /** Markowitz's count of the entries that this pivot would change, and then its number. */
    private long rank(int i) {
        return (long) rows.get(i).size() * columns.get(i).size() << Integer.SIZE | i;
    }

    private boolean pivot(int k, List<Step<C>> backwards) {
        Map<Integer, C> row = rows.remove(k);
        C pivot = row.remove(k);
        if (pivot == null || pivot.isZero()) {
            return false;
        }
        pivots.add(pivot);
        C scale = pivot.inverse();
        if (!scale.isOne()) {
            steps.add(new Step<>(k, k, scale));
            row.replaceAll((j, entry) -> entry.times(scale));
        }
        row.forEach((j, entry) -> {
            columns.get(j).remove(k);
            backwards.add(new Step<>(k, j, entry));
        });
        long weight = row.values().stream().mapToLong(C::weight).sum();
        for (int i : columns.remove(k)) {
            if (i != k) {
                Map<Integer, C> other = rows.get(i);
                C factor = other.remove(k);
                budget.spend(1 + weight * factor.weight());
                steps.add(new Step<>(i, k, factor));
                C opposite = factor.negate();
                row.forEach((j, entry) -> {
                    int size = other.size();
                    other.merge(j, opposite.times(entry), C::plus);
                    if (other.size() > size) {
                        columns.get(j).add(i);
                    }
                });
            }
        }
        return true;
    }
}
