/** Whether loops and programs end, each verdict with its reason. {@code Terminations} is the way in. Uses program, math, report, analysis.flow, analysis.prove, analysis.verify.requirements and the packages below it. */
@NullMarked
package org.unsolvable.lang.analysis.termination;

import org.jspecify.annotations.NullMarked;
