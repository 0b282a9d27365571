/**
 * Proves polynomials invariant, by induction over the ideal of their images. Uses program, math and
 * analysis.loop.recurrence.
 */
@NullMarked
package org.unsolvable.lang.analysis.verify.induction;

import org.jspecify.annotations.NullMarked;
