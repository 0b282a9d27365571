package org.unsolvable.lang.output.smt;

import java.math.BigDecimal;
import org.hipparchus.fraction.BigFraction;
import org.unsolvable.lang.program.Expression;

/** Evaluates the exponent of a power, which is written in numbers alone. */
final class Exponents {
    private Exponents() {}

    static int of(Expression exponent) {
        BigFraction value = value(exponent);
        if (!value.isInteger() || value.getNumerator().bitLength() >= Integer.SIZE - 1) {
            throw notWhole(exponent);
        }
        return value.getNumeratorAsInt();
    }

    private static BigFraction value(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            BigDecimal number = literal.value();
            return new BigFraction(number.unscaledValue()).multiply(new BigFraction(10).pow(-number.scale()));
        } else if (expression instanceof Expression.Sum sum) {
            return sum.terms().stream().map(Exponents::value).reduce(BigFraction.ZERO, BigFraction::add);
        } else if (expression instanceof Expression.Product product) {
            return product.factors().stream().map(Exponents::value).reduce(BigFraction.ONE, BigFraction::multiply);
        } else if (expression instanceof Expression.Negation negation) {
            return value(negation.operand()).negate();
        } else if (expression instanceof Expression.Reciprocal reciprocal) {
            return value(reciprocal.operand()).reciprocal();
        } else if (expression instanceof Expression.Power power) {
            return value(power.base()).pow(of(power.exponent()));
        }
        throw notWhole(expression);
    }

    private static Untranslatable notWhole(Expression exponent) {
        return new Untranslatable("this exponent is not a plain whole number", exponent.span());
    }
}
