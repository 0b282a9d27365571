package org.unsolvable.lang.ideal;

import org.unsolvable.lang.algebra.Polynomial;
import org.unsolvable.lang.algebra.Scalar;
import org.unsolvable.lang.closedform.Sequence;
import org.unsolvable.lang.formula.Formula;

/**
 * Something with a closed form: an effective variable, an element of the well-behaved space, or a goal.
 *
 * @param name how a relation among moments or goals writes it
 */
public record Known(Polynomial<Scalar> polynomial, Formula name, Sequence sequence, boolean derived) {}
