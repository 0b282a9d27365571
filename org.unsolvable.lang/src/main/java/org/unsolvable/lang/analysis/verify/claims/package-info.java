/** Checks what the user states: invariants and types. Uses proof, runs and closedform. */
package org.unsolvable.lang.analysis.verify.claims;
