package org.unsolvable.lang.frontend.c.lowering;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.interval.Interval;
import org.unsolvable.lang.program.Relation;

/**
 * What holds at one place of every run that has no overflow: an interval for each variable, and some orderings. It shows
 * where a value can't wrap, and where a division's signs are known.
 */
record RangeFacts(SignedIntegers integers, Map<Variable, Known> variables, Set<Order> orders, boolean reachable) {

    /** If it is not {@code exact}, it may hang on a guess or on rounding. An exact floating value is whole. */
    record Known(Interval range, boolean exact) {
        /** Only the bounds are kept, and not that a join of both signs excludes zero. */
        Known {
            range = range.with(true, false);
        }

        Known join(Known other) {
            return new Known(range.join(other.range), exact && other.exact);
        }
    }

    /** {@code greater >= lesser}, or with {@code strict}, {@code greater > lesser}. */
    record Order(Variable greater, Variable lesser, boolean strict) {}

    static RangeFacts start(SignedIntegers integers) {
        return new RangeFacts(integers, Map.of(), Set.of(), true);
    }

    Known of(Variable variable) {
        return variables.getOrDefault(variable, new Known(integers.range(variable.type()), false));
    }

    RangeFacts assigning(Variable variable, Known value) {
        Set<Order> kept = new HashSet<>(orders);
        kept.removeIf(
                order -> order.greater().equals(variable) || order.lesser().equals(variable));
        return new RangeFacts(integers, with(variable, value), kept, reachable);
    }

    private Map<Variable, Known> with(Variable variable, Known value) {
        Map<Variable, Known> changed = new HashMap<>(variables);
        changed.put(variable, value);
        return changed;
    }

    RangeFacts unreachable() {
        return new RangeFacts(integers, variables, orders, false);
    }

    /** Given that the variable stands in the relation to a number of the interval. */
    RangeFacts given(Variable variable, Relation relation, Interval other) {
        Known known = of(variable);
        if (variable.type().isFloating() && !known.exact()) {
            return this;
        }
        return known.range()
                .where(relation, other)
                .map(range ->
                        new RangeFacts(integers, with(variable, new Known(range, known.exact())), orders, reachable))
                .orElseGet(this::unreachable);
    }

    RangeFacts given(Variable left, Relation relation, Variable right) {
        Set<Order> more = new HashSet<>(orders);
        boolean strict = !relation.holds(0);
        if (!relation.holds(-1)) {
            more.addAll(List.of(new Order(left, right, false), new Order(left, right, strict)));
        }
        if (!relation.holds(1)) {
            more.addAll(List.of(new Order(right, left, false), new Order(right, left, strict)));
        }
        return new RangeFacts(integers, variables, more, reachable);
    }

    /** The least that the difference can be, if the two are ordered. */
    Optional<BigInteger> gap(Variable greater, Variable lesser) {
        if (orders.contains(new Order(greater, lesser, true))) {
            return Optional.of(BigInteger.ONE);
        }
        return orders.contains(new Order(greater, lesser, false)) ? Optional.of(BigInteger.ZERO) : Optional.empty();
    }

    /** A variable that only one side has is set again before it is read. */
    RangeFacts join(RangeFacts other) {
        if (reachable != other.reachable) {
            return reachable ? this : other;
        }
        Map<Variable, Known> joined = new HashMap<>(variables);
        other.variables.forEach((variable, known) -> joined.merge(variable, known, Known::join));
        return new RangeFacts(integers, joined, common(other), reachable);
    }

    /** Covers both, for the variables that this one has. Repeating it soon changes nothing. */
    RangeFacts widen(RangeFacts later) {
        if (!later.reachable) {
            return this;
        }
        Map<Variable, Known> widened = new HashMap<>(variables);
        widened.replaceAll((variable, known) -> {
            Known next = later.variables.getOrDefault(variable, known);
            Interval all = integers.range(variable.type());
            List<Rational> thresholds = Stream.of(
                            all.low().stream(), Stream.of(Rational.ZERO, Rational.ONE), all.high().stream())
                    .flatMap(some -> some)
                    .toList();
            return new Known(known.range().widen(next.range(), thresholds), known.exact() && next.exact());
        });
        return new RangeFacts(integers, widened, common(later), true);
    }

    private Set<Order> common(RangeFacts other) {
        return orders.stream().filter(other.orders::contains).collect(Collectors.toSet());
    }
}
