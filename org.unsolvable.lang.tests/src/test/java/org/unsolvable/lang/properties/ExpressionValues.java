package org.unsolvable.lang.properties;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import java.util.function.Function;
import org.hipparchus.fraction.BigFraction;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Transcendental;

/** Evaluates the expressions of a program. {@code ofClaims} gives the value of {@code E(…)} and of {@code x(0)}. */
record ExpressionValues(Function<String, Terms> names, Function<Expression, Terms> ofClaims) {
    ExpressionValues(Function<String, Terms> names) {
        this(names, expression -> {
            throw new IllegalStateException("only a claim may hold " + expression);
        });
    }

    ExpressionValues in(World world) {
        return new ExpressionValues(
                name -> Objects.requireNonNullElseGet(world.values().get(name), () -> names.apply(name)), ofClaims);
    }

    Terms of(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            BigDecimal decimal = literal.value();
            return Terms.of(new BigFraction(decimal.unscaledValue()))
                    .times(Terms.of(10).power(-decimal.scale()));
        } else if (expression instanceof Expression.Name name) {
            return names.apply(name.name());
        } else if (expression instanceof Expression.Sum sum) {
            return sum.terms().stream().map(this::of).reduce(Terms.ZERO, Terms::plus);
        } else if (expression instanceof Expression.Product product) {
            return product.factors().stream().map(this::of).reduce(Terms::times).orElseThrow();
        } else if (expression instanceof Expression.Negation negation) {
            return of(negation.operand()).negate();
        } else if (expression instanceof Expression.Reciprocal reciprocal) {
            return of(reciprocal.operand()).reciprocal();
        } else if (expression instanceof Expression.Power power) {
            return of(power.base()).power(of(power.exponent()).number().intValue());
        } else if (expression instanceof Expression.Call call) {
            return Terms.of(standIn(call.function(), of(call.argument()).number()));
        }
        return ofClaims.apply(expression);
    }

    /**
     * Rational functions with all that the analysis may know of the real ones: their values at zero, which is odd and
     * which even, and sin² + cos² = 1. What it reports must hold for these too.
     */
    private static BigFraction standIn(Transcendental function, BigFraction argument) {
        int size = argument.getNumerator()
                .abs()
                .multiply(argument.getDenominator())
                .mod(BigInteger.valueOf(11))
                .intValue();
        int tangent = argument.signum() * (size + 2);
        return switch (function) {
            case SIN -> new BigFraction(2 * tangent, 1 + tangent * tangent);
            case COS -> new BigFraction(1 - tangent * tangent, 1 + tangent * tangent);
            case EXP -> new BigFraction(20 + tangent, 20);
        };
    }
}
