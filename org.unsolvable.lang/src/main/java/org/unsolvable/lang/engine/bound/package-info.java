/** Bounds on running times and on values at the end, by potentials that a linear program finds. Begin at {@code PotentialBounds}. Uses
 * program, math, report, ir, semantics, result and engine.exit.question. */
@NullMarked
package org.unsolvable.lang.engine.bound;

import org.jspecify.annotations.NullMarked;
