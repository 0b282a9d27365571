/**
 * Runs a loop: exactly and under its real conditions for counterexamples, and modulo a prime for samples. Uses program,
 * math and analysis.loop.
 */
@NullMarked
package org.unsolvable.lang.analysis.verify.runs;

import org.jspecify.annotations.NullMarked;
