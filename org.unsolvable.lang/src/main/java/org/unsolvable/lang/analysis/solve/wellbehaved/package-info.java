/**
 * The well-behaved space of the paper's section 5, lifted from the kernel's and verified exactly. Uses program, math,
 * analysis.loop, analysis.solve.kernel and analysis.symbols.
 */
@NullMarked
package org.unsolvable.lang.analysis.solve.wellbehaved;

import org.jspecify.annotations.NullMarked;
