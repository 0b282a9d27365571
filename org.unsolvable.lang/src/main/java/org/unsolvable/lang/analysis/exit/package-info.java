/** How long a program takes, and what holds when it has ended. Begin at {@code Exits}. Uses program, math, report, analysis.flow, analysis.goals, analysis.loop and analysis.prove. */
@NullMarked
package org.unsolvable.lang.analysis.exit;

import org.jspecify.annotations.NullMarked;
