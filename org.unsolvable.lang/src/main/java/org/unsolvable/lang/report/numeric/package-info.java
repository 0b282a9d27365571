/** Approximate values of formulas: for decimals, for plots, and to see that a constant is not zero. Uses formula. */
package org.unsolvable.lang.report.numeric;
