/** Estimates the goals of a numeric random program from seeded runs. Nothing here is proved. Uses program, math, report, ir, semantics and engine. */
@NullMarked
package org.unsolvable.lang.engine.estimate;

import org.jspecify.annotations.NullMarked;
