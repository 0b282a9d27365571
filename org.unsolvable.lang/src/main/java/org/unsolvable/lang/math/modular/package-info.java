/**
 * Arithmetic and linear algebra modulo a word-size prime, and the way back to the rationals. Uses program and
 * math.algebra.
 */
@NullMarked
package org.unsolvable.lang.math.modular;

import org.jspecify.annotations.NullMarked;
