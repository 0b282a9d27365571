package org.unsolvable.lang.program;

import java.util.List;
import java.util.OptionalInt;

/** A whole file. {@code degree} is that of its {@code # degree:} comment, {@code head} the place of {@code while}. */
public record Program(
        OptionalInt degree,
        List<Type> types,
        List<Statement> start,
        Span head,
        Condition guard,
        List<Claim> claims,
        List<Statement> body) {

    /** {@code Finite(values…)} or, with {@code range}, {@code FiniteRange(low, high)}. */
    public record Type(Expression.Name variable, boolean range, List<Expression> values, Span span) {}

    /** {@code invariant left == right}. */
    public record Claim(Expression left, Expression right, Span span) {}
}
