/**
 * The recurrence operator of the paper's section 3, and expected values at the start, in exact arithmetic. Uses
 * program, math, report, analysis.loop, analysis.loop.calls and analysis.symbols.
 */
@NullMarked
package org.unsolvable.lang.analysis.loop.recurrence;

import org.jspecify.annotations.NullMarked;
