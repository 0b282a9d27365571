/**
 * Finds what holds of a loop: the well-behaved space, closed forms, the invariant ideal and the solvable loop. Uses
 * program, math, report, analysis.loop, analysis.symbols, analysis.verify.existence, analysis.verify.induction and
 * analysis.verify.runs.
 */
@NullMarked
package org.unsolvable.lang.analysis.solve;

import org.jspecify.annotations.NullMarked;
