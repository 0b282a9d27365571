/**
 * Exact arithmetic: rationals, polynomials, rational functions and algebraic numbers. Uses budget, and is the only
 * package that uses JAS.
 */
package org.unsolvable.lang.math.algebra;
