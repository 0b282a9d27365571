/**
 * Proposes drift conditions that bound a mean in a loop which never ends, by linear programming. Begin at {@code DriftSearch}. Uses
 * program, math, report, ir and semantics.
 */
@NullMarked
package org.unsolvable.lang.engine.drift;

import org.jspecify.annotations.NullMarked;
