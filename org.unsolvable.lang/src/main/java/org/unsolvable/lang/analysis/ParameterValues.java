package org.unsolvable.lang.analysis;

import java.util.List;
import java.util.Map;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.InputValue;
import org.unsolvable.lang.program.Statement;

/**
 * Writes the values of parameters where only a parameter or a number will do, and a variable with that value will not:
 * beside E(…) in a claim, and as the threshold of a tail bound.
 */
record ParameterValues(Map<String, InputValue> values) implements Expression.Visitor<Expression> {
    List<Statement> inClaims(List<Statement> statements) {
        return Statement.rewritten(statements, statement -> {
            if (statement instanceof Statement.While loop) {
                return List.of(loop.with(loop.claims().stream().map(this::in).toList(), loop.body()));
            }
            return List.of(
                    statement instanceof Statement.Assert assertion
                            ? new Statement.Assert(in(assertion.claim()))
                            : statement);
        });
    }

    private Claim in(Claim claim) {
        return new Claim(
                claim.kind(),
                claim.condition()
                        .withAtoms(atom -> atom instanceof Condition.Comparison sides ? comparison(sides) : atom),
                claim.span());
    }

    List<Goal> inThresholds(List<Goal> goals) {
        return goals.stream()
                .map(goal ->
                        goal instanceof Goal.Tail tail ? new Goal.Tail(comparison(tail.event()), tail.upper()) : goal)
                .toList();
    }

    private List<Expression> each(List<Expression> operands) {
        return operands.stream().map(operand -> operand.accept(this)).toList();
    }

    @Override
    public Expression literal(Expression.Literal literal) {
        return literal;
    }

    @Override
    public Expression name(Expression.Name name) {
        return values.containsKey(name.name()) ? values.get(name.name()).written(name.span()) : name;
    }

    @Override
    public Expression pi(Expression.Pi pi) {
        return pi;
    }

    @Override
    public Expression sum(Expression.Sum sum) {
        return new Expression.Sum(each(sum.terms()), sum.span());
    }

    @Override
    public Expression product(Expression.Product product) {
        return new Expression.Product(each(product.factors()), product.span());
    }

    @Override
    public Expression negation(Expression.Negation negation) {
        return new Expression.Negation(negation.operand().accept(this), negation.span());
    }

    @Override
    public Expression reciprocal(Expression.Reciprocal reciprocal) {
        return new Expression.Reciprocal(reciprocal.operand().accept(this), reciprocal.span());
    }

    @Override
    public Expression power(Expression.Power power) {
        return new Expression.Power(power.base().accept(this), power.exponent().accept(this), power.span());
    }

    @Override
    public Expression wholeDivision(Expression.WholeDivision division) {
        return new Expression.WholeDivision(
                division.dividend().accept(this),
                division.divisor().accept(this),
                division.remainder(),
                division.span());
    }

    @Override
    public Expression call(Expression.Call call) {
        return new Expression.Call(call.function(), call.argument().accept(this), call.span());
    }

    @Override
    public Expression application(Expression.Application application) {
        return new Expression.Application(application.function(), each(application.operands()), application.span());
    }

    @Override
    public Expression startValue(Expression.StartValue start) {
        return start;
    }

    @Override
    public Expression expectation(Expression.Expectation mean) {
        return new Expression.Expectation(mean.operand().accept(this), mean.span());
    }

    private Condition.Comparison comparison(Condition.Comparison sides) {
        return new Condition.Comparison(
                sides.left().accept(this), sides.relation(), sides.right().accept(this), sides.span());
    }
}
