/**
 * The signs of polynomials on polyhedra, without a solver. Begin at {@code PolyhedralCases}. Uses program, math.algebra and
 * math.logic.
 */
@NullMarked
package org.unsolvable.lang.math.cone;

import org.jspecify.annotations.NullMarked;
