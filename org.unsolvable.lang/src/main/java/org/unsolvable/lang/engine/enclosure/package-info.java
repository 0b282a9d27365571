/** Bounds the means of a numeric random program by chains of cells. Each bound is computed from the graph, and again by the checker from the statements. Uses program, math, report, ir, semantics and check. */
@NullMarked
package org.unsolvable.lang.engine.enclosure;

import org.jspecify.annotations.NullMarked;
