package org.unsolvable.lang.frontend.c.lowering;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.unsolvable.lang.program.Relation;

/**
 * What holds at one place of every run that has no overflow: an interval for each variable, and some orderings. It shows
 * where a value can't wrap, and where a division's signs are known.
 */
record Knowledge(Map<Variable, Known> variables, Set<Order> orders, boolean reachable) {
    static final Knowledge START = new Knowledge(Map.of(), Set.of(), true);

    /** If it is not {@code exact}, it may hang on a guess or on rounding. An exact floating value is whole. */
    record Known(Interval range, boolean exact) {
        Known join(Known other) {
            return new Known(range.join(other.range), exact && other.exact);
        }
    }

    /** {@code greater >= lesser}, or with {@code strict}, {@code greater > lesser}. */
    record Order(Variable greater, Variable lesser, boolean strict) {}

    Known of(Variable variable) {
        return variables.getOrDefault(variable, new Known(Interval.of(variable.type()), false));
    }

    Knowledge assigning(Variable variable, Known value) {
        Set<Order> kept = new HashSet<>(orders);
        kept.removeIf(
                order -> order.greater().equals(variable) || order.lesser().equals(variable));
        return new Knowledge(with(variable, value), kept, reachable);
    }

    private Map<Variable, Known> with(Variable variable, Known value) {
        Map<Variable, Known> changed = new HashMap<>(variables);
        changed.put(variable, value);
        return changed;
    }

    Knowledge unreachable() {
        return new Knowledge(variables, orders, false);
    }

    /** Given that the variable stands in the relation to a number of the interval. */
    Knowledge given(Variable variable, Relation relation, Interval other) {
        Known known = of(variable);
        if (variable.type().isFloating() && !known.exact()) {
            return this;
        }
        Interval range = known.range().where(relation, other);
        return range.isEmpty()
                ? unreachable()
                : new Knowledge(with(variable, new Known(range, known.exact())), orders, reachable);
    }

    Knowledge given(Variable left, Relation relation, Variable right) {
        Set<Order> more = new HashSet<>(orders);
        boolean strict = !relation.holds(0);
        if (!relation.holds(-1)) {
            more.addAll(List.of(new Order(left, right, false), new Order(left, right, strict)));
        }
        if (!relation.holds(1)) {
            more.addAll(List.of(new Order(right, left, false), new Order(right, left, strict)));
        }
        return new Knowledge(variables, more, reachable);
    }

    /** The least that the difference can be, if the two are ordered. */
    Optional<BigInteger> gap(Variable greater, Variable lesser) {
        if (orders.contains(new Order(greater, lesser, true))) {
            return Optional.of(BigInteger.ONE);
        }
        return orders.contains(new Order(greater, lesser, false)) ? Optional.of(BigInteger.ZERO) : Optional.empty();
    }

    /** A variable that only one side has is set again before it is read. */
    Knowledge join(Knowledge other) {
        if (reachable != other.reachable) {
            return reachable ? this : other;
        }
        Map<Variable, Known> joined = new HashMap<>(variables);
        other.variables.forEach((variable, known) -> joined.merge(variable, known, Known::join));
        return new Knowledge(joined, common(other), reachable);
    }

    /** Covers both, for the variables that this one has. Repeating it soon changes nothing. */
    Knowledge widen(Knowledge later) {
        if (!later.reachable) {
            return this;
        }
        Map<Variable, Known> widened = new HashMap<>(variables);
        widened.replaceAll((variable, known) -> {
            Known next = later.variables.getOrDefault(variable, known);
            return new Known(
                    known.range().widen(next.range(), Interval.of(variable.type())), known.exact() && next.exact());
        });
        return new Knowledge(widened, common(later), true);
    }

    private Set<Order> common(Knowledge other) {
        return orders.stream().filter(other.orders::contains).collect(Collectors.toSet());
    }
}
