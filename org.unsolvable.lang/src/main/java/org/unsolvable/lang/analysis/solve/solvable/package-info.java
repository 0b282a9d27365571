/** The solvable loop of sections 6 and 7.2. Uses closedform and dependency. */
package org.unsolvable.lang.analysis.solve.solvable;
