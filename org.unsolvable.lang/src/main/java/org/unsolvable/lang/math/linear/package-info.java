/** Large sparse linear systems, solved exactly, and linear programs. Begin at {@code SparseSystem}. Uses program, math.algebra and math.modular. */
@NullMarked
package org.unsolvable.lang.math.linear;

import org.jspecify.annotations.NullMarked;
