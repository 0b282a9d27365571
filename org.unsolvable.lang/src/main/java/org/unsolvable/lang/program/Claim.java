package org.unsolvable.lang.program;

/** {@code invariant left == right}. */
public record Claim(Expression left, Expression right, Span span) {}
