/**
 * Proves what draws and choices need of their arguments, or lists it as an assumption. Uses program, math, report,
 * analysis.loop, analysis.symbols and analysis.verify.runs.
 */
@NullMarked
package org.unsolvable.lang.analysis.verify.requirements;

import org.jspecify.annotations.NullMarked;
