/** Closed forms past exponential polynomials: of recurrences whose coefficients are rational in the counter, and of monomial maps. */
@NullMarked
package org.unsolvable.lang.analysis.solve.special;

import org.jspecify.annotations.NullMarked;
