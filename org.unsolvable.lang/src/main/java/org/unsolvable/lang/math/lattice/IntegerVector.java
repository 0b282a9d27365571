package org.unsolvable.lang.math.lattice;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A point of a lattice. */
public record IntegerVector(List<BigInteger> entries) {
    static IntegerVector tabulate(int size, IntFunction<BigInteger> entry) {
        return new IntegerVector(IntStream.range(0, size).mapToObj(entry).toList());
    }

    static IntegerVector unit(int size, int index) {
        return tabulate(size, i -> i == index ? BigInteger.ONE : BigInteger.ZERO);
    }

    public BigInteger get(int index) {
        return entries.get(index);
    }

    IntegerVector first(int count) {
        return new IntegerVector(entries.subList(0, count));
    }

    IntegerVector minus(IntegerVector other, BigInteger times) {
        return tabulate(entries.size(), i -> get(i).subtract(other.get(i).multiply(times)));
    }

    IntegerVector negate() {
        return tabulate(entries.size(), i -> get(i).negate());
    }

    BigInteger dot(IntegerVector other) {
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < entries.size(); i++) {
            sum = sum.add(get(i).multiply(other.get(i)));
        }
        return sum;
    }

    BigInteger negativeMass() {
        return entries.stream()
                .filter(e -> e.signum() < 0)
                .reduce(BigInteger.ZERO, BigInteger::add)
                .negate();
    }
}
