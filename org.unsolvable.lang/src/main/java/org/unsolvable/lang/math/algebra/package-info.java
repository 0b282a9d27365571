/**
 * Exact arithmetic: rationals, polynomials, rational functions and algebraic numbers. No other package may call JAS.
 * Uses program and JAS.
 */
@NullMarked
package org.unsolvable.lang.math.algebra;

import org.jspecify.annotations.NullMarked;
