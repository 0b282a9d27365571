/**
 * The invariant ideal of section 5.1, and the invariants that hold for the given start only. Uses closedform, lattice,
 * groebner, proof and runs.
 */
package org.unsolvable.lang.analysis.solve.ideal;
