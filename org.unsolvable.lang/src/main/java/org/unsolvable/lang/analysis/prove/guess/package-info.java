/** Candidates for invariants, from runs and from the program's conditions. None is reported unless it is proved. Uses program, math, analysis.flow and analysis.prove.runs. */
@NullMarked
package org.unsolvable.lang.analysis.prove.guess;

import org.jspecify.annotations.NullMarked;
