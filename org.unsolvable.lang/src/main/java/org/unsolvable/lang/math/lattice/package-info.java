/**
 * The multiplicative relations among the bases of closed forms, algebraic ones included. Uses program, math.algebra and
 * big-math.
 */
@NullMarked
package org.unsolvable.lang.math.lattice;

import org.jspecify.annotations.NullMarked;
