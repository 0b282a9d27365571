/** Goals, whatever kind of value their moments have. {@code RawMoments} writes one in expected values.
 * Uses program, math.algebra, report.formula, analysis.loop. */
@NullMarked
package org.unsolvable.lang.analysis.goals;

import org.jspecify.annotations.NullMarked;
