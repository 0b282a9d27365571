/** Arithmetic and linear algebra modulo a word-size prime, and the way back to the rationals. Uses algebra. */
package org.unsolvable.lang.math.modular;
