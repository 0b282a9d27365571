package org.unsolvable.lang.properties;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/** A polynomial in the plainest form: a monomial is the sorted list of its factors, and no coefficient is zero. */
record Terms(Map<List<String>, BigFraction> coefficients) {
    static final Terms ZERO = new Terms(Map.of());
    static final Terms ONE = of(1);

    private static final int MOST_PRODUCTS = 2_000;
    private static final int MOST_BITS = 6_000;
    private static final int MOST_DEGREE = 64;

    static Terms of(long number) {
        return of(new BigFraction(number));
    }

    static Terms of(BigFraction number) {
        return term(List.of(), number);
    }

    static Terms symbol(String name) {
        return term(List.of(name), BigFraction.ONE);
    }

    static Terms term(List<String> monomial, BigFraction coefficient) {
        return coefficient.isZero() ? ZERO : new Terms(Map.of(monomial, coefficient));
    }

    boolean isZero() {
        return coefficients.isEmpty();
    }

    boolean isNumber() {
        return coefficients.keySet().stream().allMatch(List::isEmpty);
    }

    BigFraction number() {
        if (!isNumber()) {
            throw new IllegalStateException("not a rational number: " + this);
        }
        return coefficient(List.of());
    }

    BigFraction coefficient(List<String> monomial) {
        return coefficients.getOrDefault(monomial, BigFraction.ZERO);
    }

    Terms plus(Terms other) {
        Map<List<String>, BigFraction> sum = new HashMap<>(coefficients);
        other.coefficients.forEach((monomial, coefficient) -> add(sum, monomial, coefficient));
        return new Terms(sum);
    }

    Terms minus(Terms other) {
        return plus(other.negate());
    }

    Terms negate() {
        return times(of(-1));
    }

    Terms reciprocal() {
        return of(number().reciprocal());
    }

    Terms times(Terms other) {
        if (coefficients.size() * other.coefficients.size() > MOST_PRODUCTS) {
            throw new TooLarge();
        }
        Map<List<String>, BigFraction> product = new HashMap<>();
        coefficients.forEach((left, a) -> other.coefficients.forEach((right, b) -> {
            if (bits(a) + bits(b) > MOST_BITS || left.size() + right.size() > MOST_DEGREE) {
                throw new TooLarge();
            }
            add(product, product(left, right), a.multiply(b));
        }));
        return new Terms(product);
    }

    Terms power(int exponent) {
        return power(exponent, UnaryOperator.identity());
    }

    Terms power(int exponent, UnaryOperator<Terms> reduce) {
        if (exponent <= 0) {
            return exponent == 0 ? ONE : reciprocal().power(-exponent);
        }
        Terms half = power(exponent / 2, reduce);
        Terms square = reduce.apply(half.times(half));
        return exponent % 2 == 0 ? square : reduce.apply(square.times(this));
    }

    /** Replaces the k-th power of the symbol, k = 0 included, by what is given for k. */
    Terms replacePowers(String symbol, IntFunction<Terms> replacement) {
        Map<Integer, Map<List<String>, BigFraction>> byPower = new HashMap<>();
        coefficients.forEach((monomial, coefficient) -> byPower.computeIfAbsent(
                        Collections.frequency(monomial, symbol), k -> new HashMap<>())
                .put(monomial.stream().filter(factor -> !factor.equals(symbol)).toList(), coefficient));
        return byPower.entrySet().stream()
                .map(part -> new Terms(part.getValue()).times(replacement.apply(part.getKey())))
                .reduce(ZERO, Terms::plus);
    }

    List<String> lead(Comparator<List<String>> order) {
        return Collections.max(coefficients.keySet(), order);
    }

    /** By long division. */
    Terms remainder(Collection<Terms> divisors, Comparator<List<String>> order) {
        Terms rest = this;
        Terms remainder = ZERO;
        while (!rest.isZero()) {
            List<String> top = rest.lead(order);
            BigFraction size = rest.coefficient(top);
            Optional<Terms> multiple = divisors.stream()
                    .flatMap(divisor -> {
                        List<String> lead = divisor.lead(order);
                        return quotient(top, lead).stream()
                                .map(factor -> divisor.times(term(factor, size.divide(divisor.coefficient(lead)))));
                    })
                    .findFirst();
            rest = rest.minus(multiple.orElse(term(top, size)));
            remainder = multiple.isPresent() ? remainder : remainder.plus(term(top, size));
        }
        return remainder;
    }

    static Optional<List<String>> quotient(List<String> monomial, List<String> divisor) {
        List<String> rest = new ArrayList<>(monomial);
        return divisor.stream().allMatch(rest::remove) ? Optional.of(rest) : Optional.empty();
    }

    static List<String> product(List<String> left, List<String> right) {
        if (left.isEmpty() || right.isEmpty()) {
            return left.isEmpty() ? right : left;
        }
        return Stream.concat(left.stream(), right.stream()).sorted().toList();
    }

    private static void add(Map<List<String>, BigFraction> sum, List<String> monomial, BigFraction coefficient) {
        if (sum.merge(monomial, coefficient, BigFraction::add).isZero()) {
            sum.remove(monomial);
        }
    }

    private static int bits(BigFraction number) {
        return number.getNumerator().bitLength() + number.getDenominator().bitLength();
    }

    @Override
    public String toString() {
        return isNumber() ? number().toString() : coefficients.toString();
    }
}
