package org.unsolvable.lang.synthesis;

import org.unsolvable.lang.algebra.Monomial;
import org.unsolvable.lang.algebra.Polynomial;
import org.unsolvable.lang.algebra.Scalar;

/**
 * A polynomial of the basis of the well-behaved space.
 *
 * @param recipe the product that it is, of effective variables under their own numbers, and generators, which are
 *     numbered on from the last variable
 */
public record Element(Polynomial<Scalar> polynomial, Monomial recipe) {
    public boolean isDerived() {
        return recipe.degree() > 1;
    }
}
