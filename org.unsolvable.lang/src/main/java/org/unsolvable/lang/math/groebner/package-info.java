/** Gröbner bases over any exact field, with the work counted. Uses program and math.algebra. */
@NullMarked
package org.unsolvable.lang.math.groebner;

import org.jspecify.annotations.NullMarked;
