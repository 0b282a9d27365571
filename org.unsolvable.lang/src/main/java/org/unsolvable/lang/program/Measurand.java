package org.unsolvable.lang.program;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** What a mean is taken of: the value in the states where the event holds, and 0 in the others. */
public record Measurand(Expression value, Condition event) {
    public static Measurand of(Expression value) {
        return new Measurand(value, new Condition.Truth(true, Span.START));
    }

    /** Its mean is the probability of the event. */
    public static Measurand of(Condition event) {
        return new Measurand(new Expression.Literal(BigDecimal.ONE, Span.START), event);
    }

    public Stream<Expression> expressions() {
        return Stream.concat(Stream.of(value), event.expressions());
    }

    public Measurand power(int exponent) {
        Expression written = new Expression.Literal(BigDecimal.valueOf(exponent), Span.START);
        return exponent == 1 ? this : new Measurand(new Expression.Power(value, written, Span.START), event);
    }

    /** With the number taken from its value. */
    public Measurand less(BigDecimal number) {
        Expression size = new Expression.Literal(number.abs(), Span.START);
        Expression term = number.signum() < 0 ? size : new Expression.Negation(size, Span.START);
        return number.signum() == 0 ? this : new Measurand(new Expression.Sum(List.of(value, term), Span.START), event);
    }
}
