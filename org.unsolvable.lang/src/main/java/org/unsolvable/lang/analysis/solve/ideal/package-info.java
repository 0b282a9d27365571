/**
 * The invariant ideal of the paper's section 5.1, and the invariants that hold for the given start only. Uses program,
 * math, report, analysis.loop, analysis.solve.closedform, analysis.symbols and analysis.verify.
 */
@NullMarked
package org.unsolvable.lang.analysis.solve.ideal;

import org.jspecify.annotations.NullMarked;
