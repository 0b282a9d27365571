/** Exact expected values of calls on draws, from moment generating functions. Uses analysis.loop and analysis.symbols. */
package org.unsolvable.lang.analysis.loop.calls;
