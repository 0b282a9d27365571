/** A program cut down to one question about its end, and the ways through it. Uses program, math, report, analysis.flow, analysis.goals, analysis.loop, analysis.present, analysis.prove and analysis.symbols. */
@NullMarked
package org.unsolvable.lang.analysis.exit.question;

import org.jspecify.annotations.NullMarked;
