package org.unsolvable.lang.properties;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/** A polynomial in the plainest form: a monomial is the sorted list of its factors, and no coefficient is exactly zero. */
record Terms(Map<List<Atom>, Real> coefficients) {
    static final Terms ZERO = new Terms(Map.of());
    static final Terms ONE = of(1);

    private static final int MOST_PRODUCTS = 2_000;
    private static final int MOST_DEGREE = 64;

    static Terms of(long number) {
        return of(Real.of(number));
    }

    static Terms of(BigFraction number) {
        return of(new Real.Exact(number));
    }

    static Terms of(Real number) {
        return term(List.of(), number);
    }

    static Terms of(Atom atom) {
        return term(List.of(atom), Real.of(1));
    }

    static Terms term(List<Atom> monomial, Real coefficient) {
        return coefficient.isZero() ? ZERO : new Terms(Map.of(monomial, coefficient));
    }

    boolean isZero() {
        return coefficients.isEmpty();
    }

    boolean isNumber() {
        return coefficients.keySet().stream().allMatch(List::isEmpty);
    }

    /** @throws TooLarge if it rests on a continuous draw */
    Real number() {
        if (!isNumber()) {
            throw new TooLarge();
        }
        return coefficient(List.of());
    }

    Stream<Atom> atoms() {
        return coefficients.keySet().stream().flatMap(List::stream);
    }

    boolean hasCalls() {
        return atoms().anyMatch(atom -> atom.call().isPresent());
    }

    int whole() {
        BigFraction value = number().fraction();
        if (!value.isInteger()) {
            throw new ArithmeticException(value + " is not whole");
        }
        return value.getNumerator().intValueExact();
    }

    Real coefficient(List<Atom> monomial) {
        return coefficients.getOrDefault(monomial, Real.of(0));
    }

    /** Whether all coefficients are equal, within their errors. */
    boolean agrees(Terms other) {
        return Stream.concat(coefficients.keySet().stream(), other.coefficients.keySet().stream())
                .allMatch(monomial -> coefficient(monomial).agrees(other.coefficient(monomial)));
    }

    Terms plus(Terms other) {
        Map<List<Atom>, Real> sum = new HashMap<>(coefficients);
        other.coefficients.forEach((monomial, coefficient) -> add(sum, monomial, coefficient));
        return new Terms(sum);
    }

    Terms minus(Terms other) {
        return plus(other.negate());
    }

    Terms negate() {
        Map<List<Atom>, Real> negated = new HashMap<>(coefficients);
        negated.replaceAll((monomial, coefficient) -> coefficient.negate());
        return new Terms(negated);
    }

    Terms reciprocal() {
        return of(number().reciprocal());
    }

    Terms times(Terms other) {
        if (coefficients.size() * other.coefficients.size() > MOST_PRODUCTS) {
            throw new TooLarge();
        }
        Map<List<Atom>, Real> product = new HashMap<>();
        coefficients.forEach((left, a) -> other.coefficients.forEach((right, b) -> {
            if (left.size() + right.size() > MOST_DEGREE) {
                throw new TooLarge();
            }
            add(product, product(left, right), a.times(b));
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

    /** In each monomial, replaces the product of the chosen factors, even if there are none. */
    Terms replace(Predicate<Atom> chosen, Function<List<Atom>, Terms> replacement) {
        Map<List<Atom>, Map<List<Atom>, Real>> groups = new HashMap<>();
        coefficients.forEach((monomial, coefficient) -> groups.computeIfAbsent(
                        monomial.stream().filter(chosen).toList(), key -> new HashMap<>())
                .put(monomial.stream().filter(chosen.negate()).toList(), coefficient));
        Map<List<Atom>, Real> sum = new HashMap<>();
        groups.forEach((factors, rest) -> new Terms(rest)
                .times(replacement.apply(factors))
                .coefficients
                .forEach((monomial, coefficient) -> add(sum, monomial, coefficient)));
        return new Terms(sum);
    }

    /** With a value for each of the chosen atoms. */
    Terms substitute(Predicate<Atom> chosen, Function<Atom, Terms> values) {
        return replace(chosen, atoms -> atoms.stream().map(values).reduce(ONE, Terms::times));
    }

    List<Atom> lead(Comparator<List<Atom>> order) {
        return Collections.max(coefficients.keySet(), order);
    }

    /** By long division. */
    Terms remainder(Collection<Terms> divisors, Comparator<List<Atom>> order) {
        Terms rest = this;
        Terms remainder = ZERO;
        while (!rest.isZero()) {
            List<Atom> top = rest.lead(order);
            Real size = rest.coefficient(top);
            Optional<Terms> multiple = divisors.stream()
                    .flatMap(divisor -> {
                        List<Atom> lead = divisor.lead(order);
                        return quotient(top, lead).stream()
                                .map(factor -> divisor.times(term(
                                        factor,
                                        size.times(divisor.coefficient(lead).reciprocal()))));
                    })
                    .findFirst();
            rest = rest.minus(multiple.orElse(ZERO)).without(top);
            remainder = multiple.isPresent() ? remainder : remainder.plus(term(top, size));
        }
        return remainder;
    }

    Terms without(List<Atom> monomial) {
        Map<List<Atom>, Real> others = new HashMap<>(coefficients);
        others.remove(monomial);
        return new Terms(others);
    }

    static Optional<List<Atom>> quotient(List<Atom> monomial, List<Atom> divisor) {
        List<Atom> rest = new ArrayList<>(monomial);
        return divisor.stream().allMatch(rest::remove) ? Optional.of(rest) : Optional.empty();
    }

    static List<Atom> product(List<Atom> left, List<Atom> right) {
        if (left.isEmpty() || right.isEmpty()) {
            return left.isEmpty() ? right : left;
        }
        return Stream.concat(left.stream(), right.stream()).sorted().toList();
    }

    private static void add(Map<List<Atom>, Real> sum, List<Atom> monomial, Real coefficient) {
        if (sum.merge(monomial, coefficient, Real::plus).isZero()) {
            sum.remove(monomial);
        }
    }

    @Override
    public String toString() {
        return isNumber()
                ? number().toString()
                : coefficients.entrySet().stream()
                        .map(term -> term.getValue() + "" + term.getKey())
                        .sorted()
                        .collect(Collectors.joining(" + "));
    }
}
