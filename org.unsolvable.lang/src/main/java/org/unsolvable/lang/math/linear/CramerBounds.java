package org.unsolvable.lang.math.linear;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * How many bits the fractions of a solution can have. The determinant is the product of those of the blocks, and Hadamard's
 * inequality bounds each of these and of their cofactors.
 */
record CramerBounds(int numerator, int denominator) {
    /** Far more than rounding can lose in one row. */
    private static final double SLACK = 1e-6;

    private static final int MANTISSA = 60;

    static CramerBounds of(List<WholeRow> rows, List<? extends Set<Integer>> blocks) {
        // All are logarithms. An unknown times the determinant is at most its share times the bound on the determinant.
        double[] share = new double[rows.size()];
        double determinant = 0;
        for (Set<Integer> block : blocks) {
            double total = Double.NEGATIVE_INFINITY;
            for (int i : block) {
                WholeRow row = rows.get(i);
                BigInteger squares = BigInteger.ZERO;
                double right = log(row.right());
                for (int k = 0; k < row.columns().length; k++) {
                    if (block.contains(row.columns()[k])) {
                        squares = squares.add(row.entries()[k].pow(2));
                    } else {
                        right = plus(right, log(row.entries()[k]) + share[row.columns()[k]]);
                    }
                }
                double length = log(squares) / 2;
                determinant += length + SLACK;
                total = plus(total, right - length + SLACK);
            }
            for (int i : block) {
                share[i] = total;
            }
        }
        return new CramerBounds(
                (int) (determinant + Arrays.stream(share).reduce(0, Math::max)) + 2, (int) determinant + 2);
    }

    private static double log(BigInteger number) {
        int shift = Math.max(0, number.bitLength() - MANTISSA);
        return shift + Math.log(number.abs().shiftRight(shift).doubleValue()) / Math.log(2);
    }

    private static double plus(double first, double second) {
        double larger = Math.max(first, second);
        return Double.isInfinite(larger)
                ? larger
                : larger + Math.log1p(Math.pow(2, -Math.abs(first - second))) / Math.log(2);
    }
}
