/**
 * Compares what the analysis reports on random loops with an interpreter that shares no algebra with it. Of the product
 * it may use only program, formula, report, budget and editor.
 */
package org.unsolvable.lang.properties;
