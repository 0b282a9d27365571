package org.unsolvable.lang.math.modular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.program.budget.Budget;

/**
 * The solutions of sparse homogeneous equations that arrive one by one. Each equation is solved for its lowest unknown,
 * so a solved unknown is a combination of higher free ones, and the solutions come out in echelon form.
 */
public final class Constraints {
    /** For an unknown that is free, or zero. */
    private static final int NEVER_STALE = Integer.MAX_VALUE;

    private final PrimeField field;
    private final Budget budget;
    private final RowSum sum;

    /** Null for a free unknown. An entry may still name unknowns that were solved since; see {@link #settle}. */
    private final @Nullable SparseRow[] solved;

    private final int[] settledAtRank;
    private final IntList open = new IntList();
    private int rank;

    public Constraints(int unknowns, PrimeField field, Budget budget) {
        this.field = field;
        this.budget = budget;
        sum = new RowSum(unknowns, field);
        solved = new SparseRow[unknowns];
        settledAtRank = new int[unknowns];
        Arrays.fill(settledAtRank, NEVER_STALE);
    }

    public int freedom() {
        return solved.length - rank;
    }

    public boolean isFree(int unknown) {
        return solved[unknown] == null;
    }

    /** Gives the equation in the unknowns that were free; it is empty if it followed from the earlier ones. */
    public SparseRow impose(SparseRow equation) {
        SparseRow reduced = reduce(equation);
        if (reduced.size() > 0) {
            long scale = field.negate(field.inverse(reduced.values()[0]));
            long[] values = new long[reduced.size() - 1];
            Arrays.setAll(values, i -> field.times(reduced.values()[i + 1], scale));
            int unknown = reduced.indices()[0];
            solved[unknown] = new SparseRow(Arrays.copyOfRange(reduced.indices(), 1, reduced.size()), values);
            rank++;
            markSettled(unknown);
        }
        return reduced;
    }

    /** The row in the free unknowns alone. */
    public SparseRow reduce(SparseRow row) {
        for (int unknown : row.indices()) {
            if (isStale(unknown)) {
                settle(unknown);
            }
        }
        return substitute(row);
    }

    private void markSettled(int unknown) {
        settledAtRank[unknown] = solved[unknown].size() == 0 ? NEVER_STALE : rank;
    }

    private boolean isStale(int unknown) {
        return settledAtRank[unknown] < rank;
    }

    /** Rewrites an entry only when it is needed, and without recursion, since the chains can be long. */
    private void settle(int unknown) {
        open.clear();
        open.add(unknown);
        while (open.size() > 0) {
            int depth = open.size();
            int top = open.get(depth - 1);
            boolean outdated = false;
            if (isStale(top)) {
                for (int other : solved[top].indices()) {
                    outdated |= solved[other] != null;
                    if (isStale(other)) {
                        open.add(other);
                    }
                }
            }
            if (open.size() == depth) {
                solved[top] = outdated ? substitute(solved[top]) : solved[top];
                markSettled(open.removeLast());
            }
        }
    }

    private SparseRow substitute(SparseRow row) {
        long work = row.size();
        for (int i = 0; i < row.size(); i++) {
            SparseRow value = solved[row.indices()[i]];
            if (value == null) {
                sum.add(row.indices()[i], row.values()[i]);
            } else {
                sum.add(value, row.values()[i]);
                work += value.size();
            }
        }
        budget.spend(work / 16 + 1);
        return sum.take();
    }

    /** For each free unknown, the solution that is 1 there and 0 at the other free ones; it ends at that unknown. */
    public SortedMap<Integer, SparseRow> solutions() {
        SortedMap<Integer, SortedMap<Integer, Long>> entries = new TreeMap<>();
        for (int unknown = solved.length - 1; unknown >= 0; unknown--) {
            SparseRow value = reduce(new SparseRow(new int[] {unknown}, new long[] {field.one()}));
            for (int i = 0; i < value.size(); i++) {
                entries.computeIfAbsent(value.indices()[i], free -> new TreeMap<>())
                        .put(unknown, value.values()[i]);
            }
        }
        SortedMap<Integer, SparseRow> solutions = new TreeMap<>();
        entries.forEach((free, solution) -> solutions.put(free, SparseRow.of(solution)));
        return solutions;
    }

    /** The equations in reduced echelon form: each begins with 1 at its solved unknown, which no other holds. */
    public List<SparseRow> equations() {
        List<SparseRow> equations = new ArrayList<>();
        for (int unknown = solved.length - 1; unknown >= 0; unknown--) {
            if (solved[unknown] != null) {
                settle(unknown);
                sum.add(unknown, field.one());
                sum.add(solved[unknown], field.negate(field.one()));
                equations.add(sum.take());
            }
        }
        return equations;
    }
}
