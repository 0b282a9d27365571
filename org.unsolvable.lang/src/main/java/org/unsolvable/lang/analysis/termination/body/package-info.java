/** One iteration of a loop as a tree, and what can be proved of it: bounds, means and chances. Uses program, math and analysis.flow. */
@NullMarked
package org.unsolvable.lang.analysis.termination.body;

import org.jspecify.annotations.NullMarked;
