package org.unsolvable.lang.properties;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;

/** Runs statements forwards under their real conditions. {@code star} gives the chance that a star comes out true. */
record Machine(ExpressionValues symbols, Function<World, BigFraction> star) {
    /** The worlds in which a condition holds, and those in which it does not. */
    record Split(Worlds yes, Worlds no) {
        static Split of(World world, BigFraction chance) {
            return new Split(
                    Worlds.none().add(world, chance), Worlds.none().add(world, BigFraction.ONE.subtract(chance)));
        }

        static Split of(World world, boolean holds) {
            return of(world, holds ? BigFraction.ONE : BigFraction.ZERO);
        }

        Split opposite() {
            return new Split(no, yes);
        }
    }

    Worlds run(List<Statement> statements, Worlds before) {
        Worlds now = before;
        for (Statement statement : statements) {
            if (statement instanceof Statement.Assignment assignment) {
                now = now.then(world -> assign(assignment, world));
            } else if (statement instanceof Statement.Branch branch) {
                Split split = split(branch.condition(), now);
                now = run(branch.then(), split.yes()).add(run(branch.otherwise(), split.no()), BigFraction.ONE);
            }
        }
        return now;
    }

    private Worlds assign(Statement.Assignment assignment, World before) {
        ExpressionValues values = symbols.in(before);
        Worlds now = Worlds.certain(before);
        for (int i = 0; i < assignment.targets().size(); i++) {
            String target = assignment.targets().get(i).name();
            Value value = assignment.values().get(i);
            now = now.then(world -> new ExactDraws(world, target).of(value, values));
        }
        return now;
    }

    private Split split(Condition condition, Worlds worlds) {
        if (condition instanceof Condition.Not not) {
            return split(not.operand(), worlds).opposite();
        } else if (condition instanceof Condition.And and) {
            return conjunction(and.operands(), worlds);
        } else if (condition instanceof Condition.Or or) {
            Stream<Condition> negated = or.operands().stream().map(operand -> new Condition.Not(operand, or.span()));
            return conjunction(negated.toList(), worlds).opposite();
        }
        Split total = new Split(Worlds.none(), Worlds.none());
        worlds.weights().forEach((world, weight) -> {
            Split part = atom(condition, world);
            total.yes().add(part.yes(), weight);
            total.no().add(part.no(), weight);
        });
        return total;
    }

    private Split conjunction(List<Condition> operands, Worlds worlds) {
        Split total = new Split(worlds, Worlds.none());
        for (Condition operand : operands) {
            Split part = split(operand, total.yes());
            total = new Split(part.yes(), total.no().add(part.no(), BigFraction.ONE));
        }
        return total;
    }

    private Split atom(Condition condition, World world) {
        if (condition instanceof Condition.Comparison comparison) {
            ExpressionValues values = symbols.in(world);
            Terms difference = values.of(comparison.left()).minus(values.of(comparison.right()));
            return difference.isNumber()
                    ? Split.of(
                            world,
                            comparison.relation().holds(difference.number().signum()))
                    : cut(difference, comparison.relation(), world);
        }
        return condition instanceof Condition.Truth truth
                ? Split.of(world, truth.value())
                : Split.of(world, star.apply(world));
    }

    /** Only a difference that is linear in one uniform draw can be followed. */
    private static Split cut(Terms difference, Relation relation, World world) {
        int draw = IntStream.range(0, world.laws().size())
                .filter(i -> !difference.coefficient(List.of(World.symbol(i))).isZero())
                .findFirst()
                .orElseThrow(TooLarge::new);
        List<String> symbol = List.of(World.symbol(draw));
        BigFraction slope = difference.coefficient(symbol);
        Terms rest = difference.minus(Terms.term(symbol, slope));
        if (!rest.isNumber() || !(world.laws().get(draw) instanceof Law.Interval whole)) {
            throw new TooLarge();
        }
        BigFraction zero = rest.number().divide(slope).negate();
        BigFraction at =
                Stream.of(whole.low(), zero, whole.high()).sorted().toList().get(1);
        Split split = new Split(Worlds.none(), Worlds.none());
        for (int side : List.of(-1, 1)) {
            Law.Interval part = side < 0 ? new Law.Interval(whole.low(), at) : new Law.Interval(at, whole.high());
            (relation.holds(side * slope.signum()) ? split.yes() : split.no())
                    .add(world.narrowing(draw, part), part.width().divide(whole.width()));
        }
        return split;
    }
}
