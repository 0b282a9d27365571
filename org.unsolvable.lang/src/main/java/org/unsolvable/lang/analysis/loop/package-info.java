/**
 * A program in polynomials: its steps, its finite-valued variables, and the inputs that stand for what can't be
 * computed. Mistakes that need values to be seen are found here. Uses program, algebra and notation.
 */
package org.unsolvable.lang.analysis.loop;
