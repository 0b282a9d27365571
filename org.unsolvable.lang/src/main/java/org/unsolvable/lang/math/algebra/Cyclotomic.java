package org.unsolvable.lang.math.algebra;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** The minimal polynomials of the roots of unity, each from tᵏ − 1 and the earlier ones. */
public final class Cyclotomic {
    private final Map<Integer, Univariate> known = new HashMap<>();

    static int degree(int order) {
        return (int) IntStream.rangeClosed(1, order)
                .filter(i -> Rational.of(i, order).denominator().intValue() == order)
                .count();
    }

    public Univariate of(int order) {
        if (!known.containsKey(order)) {
            Univariate rest = Univariate.power(order).minus(Univariate.ONE);
            for (int divisor = 1; divisor <= order / 2; divisor++) {
                rest = order % divisor == 0 ? rest.quotient(of(divisor)) : rest;
            }
            known.put(order, rest);
        }
        return known.get(order);
    }
}
