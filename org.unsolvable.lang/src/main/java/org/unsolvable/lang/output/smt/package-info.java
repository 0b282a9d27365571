/**
 * SMT-LIB conditions for the invariants of a deterministic loop. The loop is translated from its program, so that a
 * solver's answer is a second opinion. Uses program, report and output.text, and never analysis. Only the hints use
 * math, and a wrong hint can't make a false invariant pass.
 */
package org.unsolvable.lang.output.smt;
