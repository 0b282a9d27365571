/**
 * Closed forms: the exponential polynomials that solve linear recurrences, exactly. Uses program, math, report,
 * analysis.loop, analysis.solve.wellbehaved and analysis.symbols.
 */
package org.unsolvable.lang.analysis.solve.closedform;
