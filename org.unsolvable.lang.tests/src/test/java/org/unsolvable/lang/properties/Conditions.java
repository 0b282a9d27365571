package org.unsolvable.lang.properties;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Relation;

/** Splits some worlds by a real condition. */
record Conditions(Machine machine, Worlds worlds) implements Condition.Visitor<Split> {
    @Override
    public Split truth(Condition.Truth truth) {
        return each(world -> Split.of(world, truth.value()));
    }

    @Override
    public Split free(Condition.Free free) {
        return each(world -> Split.of(world, machine.star().apply(world)));
    }

    @Override
    public Split comparison(Condition.Comparison comparison) {
        return each(world -> {
            ExpressionValues values = machine.symbols().in(world);
            Terms difference = values.of(comparison.left()).minus(values.of(comparison.right()));
            return difference.isNumber()
                    ? Split.of(
                            world,
                            comparison.relation().holds(difference.number().signum()))
                    : cut(difference, comparison.relation(), world);
        });
    }

    @Override
    public Split not(Condition.Not negation) {
        return negation.operand().accept(this).opposite();
    }

    @Override
    public Split and(Condition.And conjunction) {
        return all(conjunction.operands(), UnaryOperator.identity());
    }

    @Override
    public Split or(Condition.Or disjunction) {
        return all(disjunction.operands(), Split::opposite).opposite();
    }

    private Split all(List<Condition> operands, UnaryOperator<Split> sense) {
        Split total = new Split(worlds, Worlds.none());
        for (Condition operand : operands) {
            Split part = sense.apply(operand.accept(new Conditions(machine, total.yes())));
            total = new Split(part.yes(), total.no().add(part.no(), Real.of(1)));
        }
        return total;
    }

    private Split each(Function<World, Split> test) {
        Split total = Split.none();
        worlds.weights().forEach((world, weight) -> {
            Split part = test.apply(world);
            total.yes().add(part.yes(), weight);
            total.no().add(part.no(), weight);
        });
        return total;
    }

    /** Only a difference that is linear in one uniform draw can be followed. */
    private static Split cut(Terms difference, Relation relation, World world) {
        int draw = IntStream.range(0, world.laws().size())
                .filter(i -> !difference.coefficient(List.of(World.symbol(i))).isZero())
                .findFirst()
                .orElseThrow(TooLarge::new);
        if (!(world.laws().get(draw) instanceof Law.Interval whole)) {
            throw new TooLarge();
        }
        List<Atom> symbol = List.of(World.symbol(draw));
        BigFraction slope = difference.coefficient(symbol).fraction();
        BigFraction zero =
                difference.without(symbol).number().fraction().divide(slope).negate();
        BigFraction at =
                Stream.of(whole.low(), zero, whole.high()).sorted().toList().get(1);
        Split split = Split.none();
        for (int side : List.of(-1, 1)) {
            Law.Interval part = side < 0 ? new Law.Interval(whole.low(), at) : new Law.Interval(at, whole.high());
            (relation.holds(side * slope.signum()) ? split.yes() : split.no())
                    .add(
                            world.narrowing(draw, part),
                            new Real.Exact(part.width().divide(whole.width())));
        }
        return split;
    }
}
