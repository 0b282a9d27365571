package org.unsolvable.lang.properties;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.hipparchus.fraction.BigFraction;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;

/** Runs the product's model of a program, so that its lowering can be held against what the text was written to do. */
final class LoweredRun implements Statement.Visitor<Action.Exit>, Condition.Visitor<Boolean> {
    private final ProgramState state;
    private Map<String, BigFraction> entry = Map.of();

    LoweredRun(ProgramState state) {
        this.state = state;
    }

    Action.Exit run(List<Statement> statements) {
        return Action.all(statements.stream()
                        .<Action>map(statement -> same -> statement.accept(this))
                        .toList())
                .run(state);
    }

    private BigFraction number(Expression expression) {
        Map<String, BigFraction> now = state.values();
        try {
            return new ExpressionValues(
                            name -> Terms.of(now.get(name)),
                            new ExpressionValues.OfClaims(
                                    name -> Terms.of(entry.get(name)), ExpressionValues.OfClaims.NONE.mean()))
                    .of(expression)
                    .number()
                    .fraction();
        } catch (ArithmeticException fault) {
            throw new ProgramState.Halt(false);
        }
    }

    private BigFraction value(Value value) {
        if (value instanceof Value.Any any) {
            return state.choices.any(any.set());
        }
        List<Supplier<BigFraction>> options = value.expressions().stream()
                .<Supplier<BigFraction>>map(option -> () -> number(option))
                .toList();
        return value instanceof Value.Choice
                ? state.choices.among(Choices.Option.fair(options.subList(0, 2)))
                : options.get(0).get();
    }

    private void meet(Claim claim) {
        state.claim(claim.span().line(), () -> claim.condition().accept(this), state.values());
    }

    @Override
    public Action.Exit assignment(Statement.Assignment assignment) {
        List<BigFraction> values = assignment.values().stream().map(this::value).toList();
        for (int i = 0; i < values.size(); i++) {
            state.set(assignment.targets().get(i).name(), values.get(i));
        }
        return Action.Exit.NEXT;
    }

    @Override
    public Action.Exit branch(Statement.Branch branch) {
        return run(branch.condition().accept(this) ? branch.then() : branch.otherwise());
    }

    @Override
    public Action.Exit loop(Statement.While loop) {
        Map<String, BigFraction> entered = Map.copyOf(state.values());
        for (int iteration = 0; ; iteration++) {
            state.iterate();
            state.watcher.head(loop.head().line(), iteration, state);
            entry = entered;
            loop.claims().forEach(this::meet);
            if (!loop.guard().accept(this) || run(loop.body()) == Action.Exit.BREAK) {
                return Action.Exit.NEXT;
            }
        }
    }

    @Override
    public Action.Exit jump(Statement.Jump jump) {
        return Action.Exit.valueOf(jump.kind().name());
    }

    @Override
    public Action.Exit assume(Statement.Assume assume) {
        ProgramState.require(assume.condition().accept(this));
        return Action.Exit.NEXT;
    }

    @Override
    public Action.Exit assertion(Statement.Assert assertion) {
        meet(assertion.claim());
        return Action.Exit.NEXT;
    }

    @Override
    public Boolean truth(Condition.Truth truth) {
        return truth.value();
    }

    @Override
    public Boolean free(Condition.Free free) {
        return state.choices.either();
    }

    @Override
    public Boolean comparison(Condition.Comparison sides) {
        return sides.relation()
                .holds(number(sides.left()).subtract(number(sides.right())).signum());
    }

    @Override
    public Boolean not(Condition.Not negation) {
        return !negation.operand().accept(this);
    }

    @Override
    public Boolean and(Condition.And conjunction) {
        return conjunction.operands().stream().allMatch(operand -> operand.accept(this));
    }

    @Override
    public Boolean or(Condition.Or disjunction) {
        return disjunction.operands().stream().anyMatch(operand -> operand.accept(this));
    }
}
