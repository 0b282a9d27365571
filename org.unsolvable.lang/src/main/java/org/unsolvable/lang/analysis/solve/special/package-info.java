/** Closed forms past exponential polynomials: of recurrences whose coefficients are rational in the counter, and of monomial maps. Uses program, math, report, analysis.loop, analysis.solve.closedform, analysis.symbols and analysis.verify.existence. */
@NullMarked
package org.unsolvable.lang.analysis.solve.special;

import org.jspecify.annotations.NullMarked;
