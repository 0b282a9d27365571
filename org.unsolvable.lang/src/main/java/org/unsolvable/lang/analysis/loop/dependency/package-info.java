/** The dependency graph and the defective variables of sections 4 and 7.1. Uses recurrence, and JGraphT. */
package org.unsolvable.lang.analysis.loop.dependency;
