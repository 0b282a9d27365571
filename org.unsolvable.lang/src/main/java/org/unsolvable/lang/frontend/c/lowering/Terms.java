package org.unsolvable.lang.frontend.c.lowering;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Span;

/** Builds expressions as a person would write them: flat, and with their numbers worked out. */
final class Terms {
    private Terms() {}

    static Expression number(BigInteger value, Span span) {
        Expression size = new Expression.Literal(new BigDecimal(value.abs()), span);
        return value.signum() < 0 ? new Expression.Negation(size, span) : size;
    }

    /** Present if it is a whole number as it stands. */
    static Optional<BigInteger> value(Expression expression) {
        if (expression instanceof Expression.Negation negation) {
            return value(negation.operand()).map(BigInteger::negate);
        }
        return expression instanceof Expression.Literal literal
                        && literal.value().scale() == 0
                ? Optional.of(literal.value().toBigInteger())
                : Optional.empty();
    }

    static Expression negation(Expression operand, Span span) {
        if (operand instanceof Expression.Negation negation) {
            return negation.operand();
        }
        return is(operand, BigInteger.ZERO) ? operand : new Expression.Negation(operand, span);
    }

    static Expression sum(Expression left, Expression right, Span span) {
        List<Expression> terms = new ArrayList<>(left instanceof Expression.Sum sum ? sum.terms() : List.of(left));
        Optional<BigInteger> folded =
                value(terms.get(terms.size() - 1)).flatMap(last -> value(right).map(last::add));
        if (folded.isPresent()) {
            terms.remove(terms.size() - 1);
        }
        terms.add(folded.map(total -> number(total, span)).orElse(right));
        terms.removeIf(term -> is(term, BigInteger.ZERO));
        return terms.isEmpty()
                ? number(BigInteger.ZERO, span)
                : terms.size() == 1 ? terms.get(0) : new Expression.Sum(List.copyOf(terms), span);
    }

    static Expression difference(Expression left, Expression right, Span span) {
        return sum(left, negation(right, span), span);
    }

    static Expression product(Expression left, Expression right, Span span) {
        Optional<BigInteger> folded = value(left).flatMap(first -> value(right).map(first::multiply));
        if (folded.isPresent()) {
            return number(folded.get(), span);
        } else if (is(left, BigInteger.ZERO) || is(right, BigInteger.ONE)) {
            return left;
        } else if (is(right, BigInteger.ZERO) || is(left, BigInteger.ONE)) {
            return right;
        }
        List<Expression> factors =
                new ArrayList<>(left instanceof Expression.Product product ? product.factors() : List.of(left));
        factors.add(right);
        return new Expression.Product(List.copyOf(factors), span);
    }

    /** Rounds down. */
    static Expression division(Expression dividend, Expression divisor, boolean remainder, Span span) {
        return value(divisor)
                .filter(by -> by.signum() > 0)
                .flatMap(by -> value(dividend).map(whole -> number(remainder ? whole.mod(by) : floor(whole, by), span)))
                .orElseGet(() -> new Expression.WholeDivision(dividend, divisor, remainder, span));
    }

    /** For a positive divisor. */
    static BigInteger floor(BigInteger dividend, BigInteger divisor) {
        return dividend.subtract(dividend.mod(divisor)).divide(divisor);
    }

    static boolean is(Expression expression, BigInteger number) {
        return value(expression).equals(Optional.of(number));
    }
}
