/** Cancellation, time limits, size limits and progress for long computations. Uses only the JDK. */
@NullMarked
package org.unsolvable.lang.program.budget;

import org.jspecify.annotations.NullMarked;
