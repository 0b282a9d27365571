package org.unsolvable.lang.properties;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The distribution of the state at one point of a run. No weight is zero. */
record Worlds(Map<World, Real> weights) {
    private static final int MOST = 120;

    /** Of the terms with calls on continuous draws in one expected value. */
    private static final int MOST_INTEGRALS = 250;

    static Worlds none() {
        return new Worlds(new LinkedHashMap<>());
    }

    static Worlds certain(World world) {
        return none().add(world, Real.of(1));
    }

    Worlds add(World world, Real weight) {
        if (!weight.isZero()) {
            weights.merge(world, weight, Real::plus);
        }
        if (weights.size() > MOST) {
            throw new TooLarge();
        }
        return this;
    }

    Worlds add(Worlds other, Real weight) {
        other.weights.forEach((world, share) -> add(world, share.times(weight)));
        return this;
    }

    Worlds then(Function<World, Worlds> step) {
        Worlds next = none();
        weights.forEach((world, weight) -> next.add(step.apply(world), weight));
        return next;
    }

    Set<World> all() {
        return weights.keySet();
    }

    Terms expected(Function<World, Terms> quantity) {
        Real sum = Real.of(0);
        int integrals = 0;
        for (Map.Entry<World, Real> entry : weights.entrySet()) {
            World world = entry.getKey();
            Terms value = quantity.apply(world);
            integrals += value.hasCalls() ? value.coefficients().size() : 0;
            if (integrals > MOST_INTEGRALS) {
                throw new TooLarge();
            }
            sum = sum.plus(world.average(value).times(entry.getValue()));
        }
        return Terms.of(sum);
    }

    Terms centralMoment(int order, Function<World, Terms> quantity) {
        Terms mean = expected(quantity);
        return expected(world -> quantity.apply(world).minus(mean).power(order));
    }

    Terms covariance(Function<World, Terms> left, Function<World, Terms> right) {
        Terms mean = expected(left);
        return expected(world -> left.apply(world).minus(mean).times(right.apply(world)));
    }

    /** By the textbook's formulas in central moments. */
    Terms cumulant(int order, Function<World, Terms> quantity) {
        return switch (order) {
            case 1 -> expected(quantity);
            case 2, 3 -> centralMoment(order, quantity);
            case 4 ->
                centralMoment(4, quantity)
                        .minus(Terms.of(3).times(centralMoment(2, quantity).power(2)));
            default -> throw new TooLarge();
        };
    }
}
