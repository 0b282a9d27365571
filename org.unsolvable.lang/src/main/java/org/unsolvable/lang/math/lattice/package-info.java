/**
 * The multiplicative relations among the bases of closed forms, algebraic ones included. Uses program, math.algebra and
 * big-math.
 */
package org.unsolvable.lang.math.lattice;
