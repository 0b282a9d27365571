/**
 * One iteration of a deterministic loop as rational functions: what it conserves, the closed forms of its ratios, and its fixed
 * points in the parameters. Uses program, math, report, ir, result, engine.recurrence.loop,
 * engine.recurrence.solve.closedform, engine.recurrence.verify, engine.recurrence.goals and engine.recurrence.present.
 */
@NullMarked
package org.unsolvable.lang.engine.recurrence.rational;

import org.jspecify.annotations.NullMarked;
