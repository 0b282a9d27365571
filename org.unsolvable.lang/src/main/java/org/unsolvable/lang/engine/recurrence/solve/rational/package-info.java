/**
 * One iteration of a deterministic loop as rational functions: what it conserves, the closed forms of its ratios, and its fixed
 * points in the parameters. Uses program.
 */
@NullMarked
package org.unsolvable.lang.engine.recurrence.solve.rational;

import org.jspecify.annotations.NullMarked;
