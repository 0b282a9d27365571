/** Optional stopping, with its conditions proved, and the exact counts that locate an exit. Uses program, math, report, ir, semantics, result and engine.exit. */
@NullMarked
package org.unsolvable.lang.engine.martingale;

import org.jspecify.annotations.NullMarked;
