/** One loop of a program in the form that the mathematics of one loop takes: more general than the real one where it must be. Uses program, math, report, analysis.flow and analysis.prove. */
@NullMarked
package org.unsolvable.lang.analysis.isolate;

import org.jspecify.annotations.NullMarked;
