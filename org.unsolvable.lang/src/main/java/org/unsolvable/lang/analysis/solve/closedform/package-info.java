/**
 * Closed forms: the exponential polynomials that solve linear recurrences, exactly. Uses program, math, report,
 * analysis.loop, analysis.solve.wellbehaved and analysis.symbols.
 */
@NullMarked
package org.unsolvable.lang.analysis.solve.closedform;

import org.jspecify.annotations.NullMarked;
