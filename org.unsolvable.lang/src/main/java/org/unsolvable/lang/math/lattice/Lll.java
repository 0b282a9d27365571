package org.unsolvable.lang.math.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.unsolvable.lang.program.budget.Budget;

/** Lattice reduction after Lenstra, Lenstra and Lovász, in integers throughout. The vectors must be independent. */
final class Lll {
    private final List<IntegerVector> basis;

    /** The Gram determinant of the first i vectors. */
    private final BigInteger[] gram;

    /** The Gram–Schmidt coefficient of vector i on vector j, times {@code gram[j + 1]}. */
    private final BigInteger[][] along;

    Lll(List<IntegerVector> vectors, Budget budget) {
        basis = new ArrayList<>(vectors);
        int count = basis.size();
        gram = new BigInteger[count + 1];
        along = new BigInteger[count][count];
        gram[0] = BigInteger.ONE;
        for (int i = 0; i < count; i++) {
            for (int j = 0; j <= i; j++) {
                BigInteger value = basis.get(i).dot(basis.get(j));
                for (int k = 0; k < j; k++) {
                    value = gram[k + 1]
                            .multiply(value)
                            .subtract(along[i][k].multiply(along[j][k]))
                            .divide(gram[k]);
                }
                along[i][j] = value;
            }
            gram[i + 1] = along[i][i];
        }
        for (int k = 1; k < count; ) {
            budget.spend(count * (1L + gram[k].bitLength() / 512));
            for (int j = k - 1; j >= 0; j--) {
                shorten(k, j);
            }
            BigInteger swapped = gram[k + 1].multiply(gram[k - 1]).add(along[k][k - 1].pow(2));
            if (swapped.shiftLeft(2).compareTo(gram[k].pow(2).multiply(BigInteger.valueOf(3))) < 0) {
                swap(k, swapped.divide(gram[k]));
                k = Math.max(1, k - 1);
            } else {
                k++;
            }
        }
    }

    private void shorten(int k, int j) {
        if (along[k][j].abs().shiftLeft(1).compareTo(gram[j + 1]) <= 0) {
            return;
        }
        BigInteger half = along[k][j].signum() < 0 ? gram[j + 1].negate() : gram[j + 1];
        BigInteger times = along[k][j].shiftLeft(1).add(half).divide(gram[j + 1].shiftLeft(1));
        basis.set(k, basis.get(k).minus(basis.get(j), times));
        along[k][j] = along[k][j].subtract(times.multiply(gram[j + 1]));
        for (int i = 0; i < j; i++) {
            along[k][i] = along[k][i].subtract(times.multiply(along[j][i]));
        }
    }

    private void swap(int k, BigInteger newGram) {
        Collections.swap(basis, k, k - 1);
        BigInteger between = along[k][k - 1];
        BigInteger[] row = along[k];
        along[k] = along[k - 1];
        along[k - 1] = row;
        along[k][k - 1] = between;
        for (int i = k + 1; i < basis.size(); i++) {
            BigInteger old = along[i][k];
            along[i][k] = gram[k + 1]
                    .multiply(along[i][k - 1])
                    .subtract(between.multiply(old))
                    .divide(gram[k]);
            along[i][k - 1] =
                    newGram.multiply(old).add(between.multiply(along[i][k])).divide(gram[k + 1]);
        }
        gram[k] = newGram;
    }

    List<IntegerVector> basis() {
        return basis;
    }

    /** The first vectors, which between them generate every lattice point whose length has at most so many bits. */
    List<IntegerVector> generatingUpTo(int bits) {
        int count = basis.size();
        while (count > 0 && gram[count].compareTo(gram[count - 1].shiftLeft(2 * bits)) > 0) {
            count--;
        }
        return basis.subList(0, count);
    }
}
