/** Follows the one run of a numeric loop: its limits, cycles, bounds and values, and the fixed points of the loop. It guesses from the graph, and reports only what the checker concludes. Uses program, math, report, ir, semantics, result and check. */
@NullMarked
package org.unsolvable.lang.engine.orbit;

import org.jspecify.annotations.NullMarked;
