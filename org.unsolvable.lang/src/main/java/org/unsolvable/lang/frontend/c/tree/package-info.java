/** A C file as it is written, with its names resolved. Uses program. */
@NullMarked
package org.unsolvable.lang.frontend.c.tree;

import org.jspecify.annotations.NullMarked;
