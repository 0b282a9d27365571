package org.unsolvable.lang.properties;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.hipparchus.fraction.BigFraction;

/** The exact distribution of the state at one point of a run. No weight is zero. */
record Worlds(Map<World, BigFraction> weights) {
    private static final int MOST = 120;

    static Worlds none() {
        return new Worlds(new LinkedHashMap<>());
    }

    static Worlds certain(World world) {
        return none().add(world, BigFraction.ONE);
    }

    Worlds add(World world, BigFraction weight) {
        if (!weight.isZero()) {
            weights.merge(world, weight, BigFraction::add);
        }
        if (weights.size() > MOST) {
            throw new TooLarge();
        }
        return this;
    }

    Worlds add(Worlds other, BigFraction weight) {
        other.weights.forEach((world, share) -> add(world, share.multiply(weight)));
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
        BigFraction sum = BigFraction.ZERO;
        for (Map.Entry<World, BigFraction> entry : weights.entrySet()) {
            World world = entry.getKey();
            sum = sum.add(world.average(quantity.apply(world)).multiply(entry.getValue()));
        }
        return Terms.of(sum);
    }

    Terms centralMoment(int order, Function<World, Terms> quantity) {
        Terms mean = expected(quantity);
        return expected(world -> quantity.apply(world).minus(mean).power(order));
    }
}
