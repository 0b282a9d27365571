package org.unsolvable.lang.output.plot;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.unsolvable.lang.program.Expression;

/** The value of an expression, given those of its names. */
record ExpressionValue(BallArithmetic arithmetic, Function<String, Ball> names) implements Expression.Visitor<Ball> {
    private static final double SLACK = 1e-9;

    @Override
    public Ball literal(Expression.Literal literal) {
        return arithmetic.of(literal.value());
    }

    @Override
    public Ball name(Expression.Name name) {
        return names.apply(name.name());
    }

    @Override
    public Ball pi(Expression.Pi pi) {
        return arithmetic.pi();
    }

    @Override
    public Ball sum(Expression.Sum sum) {
        return arithmetic.sum(all(sum.terms()));
    }

    @Override
    public Ball product(Expression.Product product) {
        return arithmetic.product(all(product.factors()));
    }

    @Override
    public Ball negation(Expression.Negation negation) {
        return arithmetic.negate(negation.operand().accept(this));
    }

    @Override
    public Ball reciprocal(Expression.Reciprocal reciprocal) {
        return arithmetic.reciprocal(nonZero(reciprocal.operand()));
    }

    private Ball nonZero(Expression expression) {
        Ball divisor = expression.accept(this);
        if (divisor.sign().equals(OptionalInt.of(0))) {
            throw new Fault("divides by zero", expression.span());
        }
        return divisor;
    }

    @Override
    public Ball power(Expression.Power power) {
        double exponent = power.exponent().accept(this).value();
        Ball base = exponent < 0 ? nonZero(power.base()) : power.base().accept(this);
        if (Math.abs(exponent - Math.rint(exponent)) < SLACK) {
            return arithmetic.power(base, (int) Math.rint(exponent));
        } else if (!Double.isNaN(exponent) && base.sign().equals(OptionalInt.of(-1))) {
            throw new Fault("takes a root of a negative number", power.span());
        }
        return Ball.LOST;
    }

    @Override
    public Ball wholeDivision(Expression.WholeDivision division) {
        Ball dividend = division.dividend().accept(this);
        Ball divisor = nonZero(division.divisor());
        Ball quotient = arithmetic.wholeQuotient(dividend, divisor);
        return division.remainder() ? arithmetic.subtract(dividend, arithmetic.multiply(quotient, divisor)) : quotient;
    }

    @Override
    public Ball call(Expression.Call call) {
        return arithmetic.call(call.function(), call.argument().accept(this));
    }

    @Override
    public Ball startValue(Expression.StartValue startValue) {
        throw new IllegalArgumentException("only a claim holds " + startValue);
    }

    @Override
    public Ball expectation(Expression.Expectation expectation) {
        throw new IllegalArgumentException("only a claim holds " + expectation);
    }

    private List<Ball> all(List<Expression> expressions) {
        return expressions.stream().map(expression -> expression.accept(this)).toList();
    }
}
