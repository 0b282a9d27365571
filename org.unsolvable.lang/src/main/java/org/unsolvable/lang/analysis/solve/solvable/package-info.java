/**
 * The solvable loop of the paper's sections 6 and 7.2. Uses program, math, report, analysis.loop,
 * analysis.solve.closedform, analysis.solve.wellbehaved and analysis.symbols.
 */
@NullMarked
package org.unsolvable.lang.analysis.solve.solvable;

import org.jspecify.annotations.NullMarked;
