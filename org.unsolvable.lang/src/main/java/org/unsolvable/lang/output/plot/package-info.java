/**
 * Seeded numeric runs of a program, and numeric values of formulas, for plots. Nothing here proves anything. Uses
 * program, formula, report and render.
 */
package org.unsolvable.lang.output.plot;
