/** Interval arithmetic in decimals of any length, with derivatives. Every result holds the true value. Uses program and math.algebra. */
@NullMarked
package org.unsolvable.lang.math.enclosure;

import org.jspecify.annotations.NullMarked;
