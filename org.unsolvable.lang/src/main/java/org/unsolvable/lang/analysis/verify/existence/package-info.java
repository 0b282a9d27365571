/** Decides whether a moment exists. Uses analysis.loop and induction. */
package org.unsolvable.lang.analysis.verify.existence;
