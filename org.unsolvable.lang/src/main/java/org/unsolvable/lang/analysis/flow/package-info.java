/** A whole program as a graph of steps in polynomials, and the paths between its cut points. Uses program, math, analysis.loop and analysis.symbols. */
@NullMarked
package org.unsolvable.lang.analysis.flow;

import org.jspecify.annotations.NullMarked;
