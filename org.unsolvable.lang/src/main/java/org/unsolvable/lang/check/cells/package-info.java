/** A random program on boxes of states, read from its statements, for the second computation of every bound by cells. Uses program, math and check. */
@NullMarked
package org.unsolvable.lang.check.cells;

import org.jspecify.annotations.NullMarked;
