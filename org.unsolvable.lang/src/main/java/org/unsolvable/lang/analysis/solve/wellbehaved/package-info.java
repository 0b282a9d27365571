/** The well-behaved space of section 5, lifted from the kernel's and verified exactly. Uses kernel and recurrence. */
package org.unsolvable.lang.analysis.solve.wellbehaved;
