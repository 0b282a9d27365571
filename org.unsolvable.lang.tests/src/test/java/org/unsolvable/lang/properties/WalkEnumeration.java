package org.unsolvable.lang.properties;

import java.math.BigInteger;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/** Enumerates all runs of a {@link RandomWalk} up to some length, in whole numbers, with those that stand on one square merged. */
final class WalkEnumeration {
    /** What is summed over the runs that have ended. */
    enum Quantity {
        ONE,
        TIME,
        X,
        AT_MOST_ZERO,
        Y,
        Y_SQUARED
    }

    private final Map<Quantity, BigInteger> ended = new EnumMap<>(Quantity.class);
    private final RandomWalk walk;

    /** By square: the sums of 1, y and y² over the runs there, each run with its weight. */
    private Map<Integer, List<BigInteger>> running = new HashMap<>();

    private BigInteger scale = BigInteger.ONE;
    private int time;

    WalkEnumeration(RandomWalk walk) {
        this.walk = walk;
        Stream.of(Quantity.values()).forEach(quantity -> ended.put(quantity, BigInteger.ZERO));
        arrive(walk.start(), List.of(BigInteger.ONE, BigInteger.ONE, BigInteger.ONE));
    }

    void advance(int iterations) {
        BigInteger total = BigInteger.valueOf(RandomWalk.TOTAL);
        for (int i = 0; i < iterations && !running.isEmpty(); i++) {
            Map<Integer, List<BigInteger>> before = running;
            running = new HashMap<>();
            time++;
            scale = scale.multiply(total);
            ended.replaceAll((quantity, sum) -> sum.multiply(total));
            before.forEach((x, sums) ->
                    walk.options().forEach(option -> move(walk.next(x, option), option.weight(), sums)));
        }
    }

    private void move(int x, long weight, List<BigInteger> sums) {
        long a = walk.factor();
        long b = walk.added(x);
        arrive(
                x,
                List.of(
                        combined(sums, weight, 0, 0),
                        combined(sums, weight * b, weight * a, 0),
                        combined(sums, weight * b * b, weight * 2 * a * b, weight * a * a)));
    }

    private static BigInteger combined(List<BigInteger> sums, long... factors) {
        return IntStream.range(0, factors.length)
                .mapToObj(i -> sums.get(i).multiply(BigInteger.valueOf(factors[i])))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    private void arrive(int x, List<BigInteger> sums) {
        if (walk.goesOn(x)) {
            running.merge(
                    x,
                    sums,
                    (first, second) -> IntStream.range(0, sums.size())
                            .mapToObj(i -> first.get(i).add(second.get(i)))
                            .toList());
            return;
        }
        ended.replaceAll((quantity, sum) -> sum.add(
                switch (quantity) {
                    case ONE -> sums.get(0);
                    case TIME -> combined(sums, time);
                    case X -> combined(sums, x);
                    case AT_MOST_ZERO -> combined(sums, x <= 0 ? 1 : 0);
                    case Y -> sums.get(1);
                    case Y_SQUARED -> sums.get(2);
                }));
    }

    boolean allEnded() {
        return running.isEmpty();
    }

    /** The expected value of each quantity, with 0 for the runs that go on. */
    Map<Quantity, BigFraction> sums() {
        Map<Quantity, BigFraction> sums = new EnumMap<>(Quantity.class);
        ended.forEach((quantity, sum) -> sums.put(quantity, new BigFraction(sum, scale)));
        return sums;
    }
}
