/** The recurrence operator of section 3, and expected values at the start, in exact arithmetic. Uses model. */
package org.unsolvable.lang.analysis.loop.recurrence;
