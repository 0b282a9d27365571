/** The orbits of a map that is known by its enclosures, and the grids that cover them. Uses program, math.algebra and math.enclosure. */
@NullMarked
package org.unsolvable.lang.math.dynamics;

import org.jspecify.annotations.NullMarked;
