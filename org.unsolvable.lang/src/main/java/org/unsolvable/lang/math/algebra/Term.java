package org.unsolvable.lang.math.algebra;

/** A monomial with its coefficient, which is not zero. */
public record Term<C>(Monomial monomial, C coefficient) {}
