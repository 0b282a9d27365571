/** Proves polynomials invariant by induction over the ideal of their images. Uses recurrence and groebner. */
package org.unsolvable.lang.analysis.verify.induction;
