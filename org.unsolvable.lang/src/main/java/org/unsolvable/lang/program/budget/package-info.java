/** Cancellation, time limits, size limits and progress for long computations. Uses only the JDK. */
package org.unsolvable.lang.program.budget;
