/**
 * Checks what the user states: invariants and types. Uses program, math, report, analysis.loop,
 * analysis.solve.closedform, analysis.symbols, analysis.verify.existence, analysis.verify.induction and
 * analysis.verify.runs.
 */
@NullMarked
package org.unsolvable.lang.analysis.verify.claims;

import org.jspecify.annotations.NullMarked;
