/**
 * SMT-LIB conditions for the invariants of a deterministic loop. The loop is translated from its program, never from the
 * analysis's algebra, so that a solver's answer is a second opinion. Uses program, report and render.
 */
package org.unsolvable.lang.output.smt;
