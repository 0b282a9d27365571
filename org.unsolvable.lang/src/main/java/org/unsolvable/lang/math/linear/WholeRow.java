package org.unsolvable.lang.math.linear;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import org.unsolvable.lang.math.algebra.Rational;

/** One equation with whole coefficients: the sum of the entries times the unknowns of their columns is the right side. */
record WholeRow(int[] columns, BigInteger[] entries, BigInteger right) {
    static WholeRow of(Map<Integer, Rational> row, Rational right) {
        Rational content = row.values().stream().reduce(right, Rational::gcd);
        int[] columns = row.keySet().stream().mapToInt(column -> column).toArray();
        return new WholeRow(
                columns,
                Arrays.stream(columns)
                        .mapToObj(column -> row.get(column).over(content).numerator())
                        .toArray(BigInteger[]::new),
                right.over(content).numerator());
    }

    /** The sum of the sizes of all its numbers. */
    BigInteger size() {
        return Arrays.stream(entries).map(BigInteger::abs).reduce(right.abs(), BigInteger::add);
    }
}
