/** Runs of a whole program: at random to suggest invariants, and exactly to confirm a failure. Uses program, math and analysis.flow. */
@NullMarked
package org.unsolvable.lang.analysis.prove.runs;

import org.jspecify.annotations.NullMarked;
