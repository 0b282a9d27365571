/**
 * Arranges finished results as a person would write them. Nothing here changes what is true. Uses program, math,
 * report, analysis.loop, analysis.solve, analysis.symbols and big-math.
 */
@NullMarked
package org.unsolvable.lang.analysis.present;

import org.jspecify.annotations.NullMarked;
