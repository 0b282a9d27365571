package org.unsolvable.lang.check.term;

import java.math.BigDecimal;
import java.util.Optional;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.fraction.BigFraction;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.report.witness.Obstacle;

/** Evaluates the exponent of a power, which is written in numbers alone. */
public final class Exponents implements Expression.Visitor<BigFraction> {
    private static final Exponents VALUES = new Exponents();

    private Exponents() {}

    /** Empty unless it is written in numbers alone, and divides by none that is zero. */
    public static Optional<BigFraction> number(Expression expression) {
        try {
            return Optional.of(expression.accept(VALUES));
        } catch (Untranslatable | MathRuntimeException other) {
            return Optional.empty();
        }
    }

    public static int of(Expression exponent) {
        BigFraction value = exponent.accept(VALUES);
        if (!value.isInteger() || value.getNumerator().bitLength() >= Integer.SIZE - 1) {
            throw notWhole(exponent);
        }
        return value.getNumeratorAsInt();
    }

    @Override
    public BigFraction literal(Expression.Literal literal) {
        BigDecimal number = literal.value();
        return new BigFraction(number.unscaledValue()).multiply(new BigFraction(10).pow(-number.scale()));
    }

    @Override
    public BigFraction name(Expression.Name name) {
        throw notWhole(name);
    }

    @Override
    public BigFraction pi(Expression.Pi pi) {
        throw notWhole(pi);
    }

    @Override
    public BigFraction sum(Expression.Sum sum) {
        return sum.terms().stream().map(term -> term.accept(this)).reduce(BigFraction.ZERO, BigFraction::add);
    }

    @Override
    public BigFraction product(Expression.Product product) {
        return product.factors().stream()
                .map(factor -> factor.accept(this))
                .reduce(BigFraction.ONE, BigFraction::multiply);
    }

    @Override
    public BigFraction negation(Expression.Negation negation) {
        return negation.operand().accept(this).negate();
    }

    @Override
    public BigFraction reciprocal(Expression.Reciprocal reciprocal) {
        return reciprocal.operand().accept(this).reciprocal();
    }

    @Override
    public BigFraction power(Expression.Power power) {
        return power.base().accept(this).pow(of(power.exponent()));
    }

    @Override
    public BigFraction wholeDivision(Expression.WholeDivision division) {
        throw notWhole(division);
    }

    @Override
    public BigFraction call(Expression.Call call) {
        throw notWhole(call);
    }

    @Override
    public BigFraction application(Expression.Application application) {
        throw notWhole(application);
    }

    @Override
    public BigFraction startValue(Expression.StartValue startValue) {
        throw notWhole(startValue);
    }

    @Override
    public BigFraction expectation(Expression.Expectation expectation) {
        throw notWhole(expectation);
    }

    private static Untranslatable notWhole(Expression exponent) {
        return new Untranslatable(Obstacle.Kind.EXPONENT, exponent.span());
    }
}
