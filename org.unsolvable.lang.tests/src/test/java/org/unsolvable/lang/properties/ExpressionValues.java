package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.fail;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.Function;
import org.hipparchus.fraction.BigFraction;
import org.unsolvable.lang.program.Expression;

/** Evaluates the expressions of a program. */
record ExpressionValues(Function<String, Terms> names, OfClaims ofClaims) implements Expression.Visitor<Terms> {
    /** The values of what only a claim may hold: {@code x(0)} and {@code E(…)}. */
    record OfClaims(Function<String, Terms> start, Function<Expression, Terms> mean) {
        static final OfClaims NONE = new OfClaims(
                variable -> fail("only a claim may hold " + variable + "(0)"),
                operand -> fail("only a claim may hold the mean of " + operand));
    }

    ExpressionValues(Function<String, Terms> names) {
        this(names, OfClaims.NONE);
    }

    ExpressionValues in(World world) {
        return new ExpressionValues(
                name -> Objects.requireNonNullElseGet(world.values().get(name), () -> names.apply(name)), ofClaims);
    }

    Terms of(Expression expression) {
        return expression.accept(this);
    }

    @Override
    public Terms literal(Expression.Literal literal) {
        BigDecimal decimal = literal.value();
        return Terms.of(new BigFraction(decimal.unscaledValue()))
                .times(Terms.of(10).power(-decimal.scale()));
    }

    @Override
    public Terms name(Expression.Name name) {
        return names.apply(name.name());
    }

    @Override
    public Terms pi(Expression.Pi pi) {
        return Terms.of(Functions.PI);
    }

    @Override
    public Terms sum(Expression.Sum sum) {
        return sum.terms().stream().map(this::of).reduce(Terms.ZERO, Terms::plus);
    }

    @Override
    public Terms product(Expression.Product product) {
        return product.factors().stream().map(this::of).reduce(Terms::times).orElseThrow();
    }

    @Override
    public Terms negation(Expression.Negation negation) {
        return of(negation.operand()).negate();
    }

    @Override
    public Terms reciprocal(Expression.Reciprocal reciprocal) {
        return of(reciprocal.operand()).reciprocal();
    }

    @Override
    public Terms power(Expression.Power power) {
        return of(power.base()).power(of(power.exponent()).whole());
    }

    @Override
    public Terms wholeDivision(Expression.WholeDivision division) {
        return Terms.of(ProgramState.divide(
                of(division.dividend()).number().fraction(),
                of(division.divisor()).number().fraction(),
                division.remainder()));
    }

    @Override
    public Terms call(Expression.Call call) {
        return CallValues.of(call.function(), of(call.argument()));
    }

    @Override
    public Terms application(Expression.Application application) {
        return Terms.of(StandardValues.of(
                application.function(),
                application.operands().stream()
                        .map(operand -> of(operand).number())
                        .toList()));
    }

    @Override
    public Terms startValue(Expression.StartValue startValue) {
        return ofClaims.start().apply(startValue.variable());
    }

    @Override
    public Terms expectation(Expression.Expectation expectation) {
        return ofClaims.mean().apply(expectation.operand());
    }
}
