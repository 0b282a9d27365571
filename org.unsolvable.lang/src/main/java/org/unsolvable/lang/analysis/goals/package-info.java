/** Answers goals: {@code RawMoments} writes one in expected values, and the others find sensitivities, tail bounds and limits.
 * Uses program, math.algebra, report, analysis.loop, analysis.solve, analysis.symbols and analysis.verify. */
@NullMarked
package org.unsolvable.lang.analysis.goals;

import org.jspecify.annotations.NullMarked;
