/** What the analysis finds, as plain values for every front to show. Uses program and formula. */
package org.unsolvable.lang.report;
