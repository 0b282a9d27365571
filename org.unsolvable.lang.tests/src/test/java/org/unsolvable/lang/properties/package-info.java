/**
 * Compares what the analysis reports on random loops with an interpreter that shares no algebra with it, and with Z3.
 * Of the product it uses program, report, tools.editor and output.smt, and never math or analysis.
 */
package org.unsolvable.lang.properties;
