/** Statements about whole and real numbers, and the SMT solver that decides them. Uses program and math.algebra. */
@NullMarked
package org.unsolvable.lang.math.logic;

import org.jspecify.annotations.NullMarked;
