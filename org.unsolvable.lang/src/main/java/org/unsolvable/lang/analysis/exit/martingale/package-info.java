/** Optional stopping, with its conditions proved. Uses program, math, report, analysis.flow, analysis.goals, analysis.prove and analysis.exit.question. */
@NullMarked
package org.unsolvable.lang.analysis.exit.martingale;

import org.jspecify.annotations.NullMarked;
