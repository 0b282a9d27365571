/** Closed forms: exponential polynomials that solve linear recurrences of any kind, exactly. Uses synthesis. */
package org.unsolvable.lang.closedform;
