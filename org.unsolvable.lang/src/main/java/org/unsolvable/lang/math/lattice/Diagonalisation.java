package org.unsolvable.lang.math.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unsolvable.lang.program.budget.Budget;

/**
 * A basis of all integer vectors in which some linear forms become diagonal: after a change among the forms, form i is
 * ±{@code diagonal[i]} on column i and zero on the others, and all forms vanish on the columns past the diagonal.
 */
record Diagonalisation(List<BigInteger> diagonal, List<IntegerVector> columns) {
    static Diagonalisation of(List<IntegerVector> forms, int width, Budget budget) {
        List<IntegerVector> rows = new ArrayList<>(forms);
        List<IntegerVector> columns = IntStream.range(0, width)
                .mapToObj(i -> IntegerVector.unit(width, i))
                .collect(Collectors.toList());
        List<BigInteger> diagonal = new ArrayList<>();
        while (!rows.isEmpty()) {
            List<IntegerVector> open = columns.subList(diagonal.size(), width);
            IntegerVector row = rows.get(0);
            budget.spend((long) width * (width + rows.size()));
            BigInteger pivot = euclid(open, row::dot);
            if (pivot.signum() == 0) {
                rows.remove(0);
            } else if (euclid(rows, open.get(0)::dot).equals(pivot)
                    && rows.get(0).equals(row)) {
                diagonal.add(pivot);
                rows.remove(0);
            }
        }
        return new Diagonalisation(diagonal, columns);
    }

    /** Combines the vectors until the form vanishes on all but the first, and gives its size there. */
    private static BigInteger euclid(List<IntegerVector> vectors, Function<IntegerVector, BigInteger> form) {
        BigInteger first = vectors.isEmpty() ? BigInteger.ZERO : form.apply(vectors.get(0));
        for (int i = 1; i < vectors.size(); i++) {
            BigInteger other = form.apply(vectors.get(i));
            while (other.signum() != 0) {
                if (first.signum() != 0) {
                    BigInteger[] division = other.divideAndRemainder(first);
                    vectors.set(i, vectors.get(i).minus(vectors.get(0), division[0]));
                    other = division[1];
                }
                if (other.signum() != 0) {
                    Collections.swap(vectors, 0, i);
                    BigInteger swapped = first;
                    first = other;
                    other = swapped;
                }
            }
        }
        return first.abs();
    }

    List<IntegerVector> kernel() {
        return columns.subList(diagonal.size(), columns.size());
    }
}
