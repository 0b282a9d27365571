package org.unsolvable.lang.program;

/** {@code invariant left == right}: the claims that the mathematics of one loop decides. */
public record EquationClaim(Expression left, Expression right, Span span) {}
