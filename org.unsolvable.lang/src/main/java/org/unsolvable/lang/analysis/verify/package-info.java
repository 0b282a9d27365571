/**
 * Proves or refutes what is stated of a loop: claims, types, what draws require, and that moments exist. Uses program,
 * math, report, analysis.loop, analysis.solve.closedform and analysis.symbols.
 */
@NullMarked
package org.unsolvable.lang.analysis.verify;

import org.jspecify.annotations.NullMarked;
