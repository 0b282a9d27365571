package org.unsolvable.lang.program;

/** A moment that the user asks for: {@code E(x**2)} is raw, of order 1; {@code c2(x)} is central, of order 2. */
public record Goal(boolean central, int order, Expression expression) {}
