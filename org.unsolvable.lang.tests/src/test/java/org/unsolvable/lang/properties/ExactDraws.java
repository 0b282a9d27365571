package org.unsolvable.lang.properties;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.unsolvable.lang.program.Distribution;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Value;

/** Gives one variable of a world its next value, in every way that this can fall. */
record ExactDraws(World world, String target) {
    private static final Law UNIT = new Law.Interval(BigFraction.ZERO, BigFraction.ONE);
    private static final Law EXPONENTIAL = new Law.Gamma(Terms.ONE);

    Worlds of(Value value, ExpressionValues values) {
        Function<List<Expression>, List<Terms>> all =
                list -> list.stream().map(values::of).toList();
        if (value instanceof Value.Choice choice) {
            return choice(all.apply(choice.options()), all.apply(choice.probabilities()));
        } else if (value instanceof Value.Draw draw) {
            return draw(draw.distribution(), all.apply(draw.arguments()));
        }
        return Worlds.certain(world.with(target, values.of(((Value.Plain) value).expression())));
    }

    private Worlds choice(List<Terms> options, List<Terms> probabilities) {
        Worlds worlds = Worlds.none();
        BigFraction left = BigFraction.ONE;
        for (int i = 0; i < options.size(); i++) {
            BigFraction weight = i < probabilities.size() ? probabilities.get(i).number() : left;
            worlds.add(world.with(target, options.get(i)), weight);
            left = left.subtract(weight);
        }
        return worlds;
    }

    /** TruncNormal is known to the analysis only by its bounds and its symmetry, so a uniform draw stands in for it. */
    private Worlds draw(Distribution distribution, List<Terms> a) {
        return switch (distribution) {
            case BERNOULLI -> choice(List.of(Terms.ONE, Terms.ZERO), a);
            case CATEGORICAL -> choice(counting(Terms.ZERO, a.size()), a);
            case DISCRETE_UNIFORM -> {
                int count = a.get(1).minus(a.get(0)).number().intValue() + 1;
                yield choice(
                        counting(a.get(0), count),
                        Collections.nCopies(count, Terms.of(count).reciprocal()));
            }
            case NORMAL -> scaled(new Law.Bell(a.get(1)), a.get(0), Terms.ONE);
            case UNIFORM -> scaled(UNIT, a.get(0), a.get(1).minus(a.get(0)));
            case TRUNC_NORMAL -> draw(Distribution.UNIFORM, a.subList(2, 4));
            case LAPLACE ->
                new ExactDraws(world.drawing(EXPONENTIAL), target)
                        .scaled(EXPONENTIAL, a.get(0).minus(a.get(1).times(world.fresh())), a.get(1));
            case EXPONENTIAL -> scaled(EXPONENTIAL, Terms.ZERO, a.get(0).reciprocal());
            case GAMMA -> scaled(new Law.Gamma(a.get(0)), Terms.ZERO, a.get(1));
            case BETA -> scaled(new Law.Beta(a.get(0), a.get(1)), Terms.ZERO, a.size() == 3 ? a.get(2) : Terms.ONE);
        };
    }

    private Worlds scaled(Law law, Terms offset, Terms scale) {
        return Worlds.certain(world.drawing(law).with(target, offset.plus(scale.times(world.fresh()))));
    }

    private static List<Terms> counting(Terms first, int count) {
        return IntStream.range(0, count).mapToObj(i -> first.plus(Terms.of(i))).toList();
    }
}
