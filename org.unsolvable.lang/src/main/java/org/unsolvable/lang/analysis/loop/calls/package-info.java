/**
 * Expected values of calls on draws, from moment generating functions. Uses program, math, report, analysis.loop,
 * analysis.symbols and big-math.
 */
@NullMarked
package org.unsolvable.lang.analysis.loop.calls;

import org.jspecify.annotations.NullMarked;
