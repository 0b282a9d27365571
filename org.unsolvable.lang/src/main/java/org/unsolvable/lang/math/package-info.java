/**
 * Mathematics that knows nothing of loops: exact algebra, arithmetic modulo a prime, Gröbner bases and lattices. Uses
 * program.
 */
@NullMarked
package org.unsolvable.lang.math;

import org.jspecify.annotations.NullMarked;
