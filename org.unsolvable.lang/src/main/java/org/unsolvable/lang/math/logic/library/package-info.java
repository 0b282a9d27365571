/** Unpacks and loads the native code of the SMT solver. Uses program. */
@NullMarked
package org.unsolvable.lang.math.logic.library;

import org.jspecify.annotations.NullMarked;
