/**
 * Expected values of calls on draws, from moment generating functions. Uses program, math, report, analysis.loop,
 * analysis.symbols and big-math.
 */
package org.unsolvable.lang.analysis.loop.calls;
