/** Closed forms: exponential polynomials that solve linear recurrences of any kind, exactly. Uses synthesis and modular. */
package org.unsolvable.lang.analysis.solve.closedform;
