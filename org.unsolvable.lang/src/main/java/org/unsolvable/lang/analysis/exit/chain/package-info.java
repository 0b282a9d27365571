/** Programs that are finite Markov chains, with other variables riding along. Uses program, math, report, analysis.flow, analysis.goals, analysis.loop.dependency and analysis.exit.question. */
@NullMarked
package org.unsolvable.lang.analysis.exit.chain;

import org.jspecify.annotations.NullMarked;
