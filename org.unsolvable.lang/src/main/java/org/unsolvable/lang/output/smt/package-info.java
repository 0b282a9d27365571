/**
 * SMT-LIB conditions for the invariants of a deterministic loop, translated from its program as a second opinion. Our
 * algebra gives only hints, and a wrong hint can't make a false invariant pass. Uses program, math, report, output.text
 * and Hipparchus.
 */
@NullMarked
package org.unsolvable.lang.output.smt;

import org.jspecify.annotations.NullMarked;
