/**
 * The hot path: the well-behaved space modulo a prime, on monomials packed into longs, on all cores. Uses program, math
 * and analysis.loop.
 */
@NullMarked
package org.unsolvable.lang.analysis.solve.kernel;

import org.jspecify.annotations.NullMarked;
