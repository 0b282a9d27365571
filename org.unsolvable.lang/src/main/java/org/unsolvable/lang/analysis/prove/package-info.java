/** Invariants and verdicts over a whole program, under its real conditions. Runs suggest, and induction over the paths proves. Uses program, math, report, analysis.flow and the packages below it. */
@NullMarked
package org.unsolvable.lang.analysis.prove;

import org.jspecify.annotations.NullMarked;
