/**
 * The dependency graph and the defective variables of the paper's sections 4 and 7.1. Uses program, math, report,
 * analysis.loop, analysis.loop.recurrence, analysis.symbols and JGraphT.
 */
@NullMarked
package org.unsolvable.lang.analysis.loop.dependency;

import org.jspecify.annotations.NullMarked;
