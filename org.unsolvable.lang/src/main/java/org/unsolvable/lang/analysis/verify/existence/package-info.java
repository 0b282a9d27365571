/**
 * Decides whether a moment exists, and for which parameters. Uses program, math, report, analysis.loop and
 * analysis.verify.induction.
 */
@NullMarked
package org.unsolvable.lang.analysis.verify.existence;

import org.jspecify.annotations.NullMarked;
