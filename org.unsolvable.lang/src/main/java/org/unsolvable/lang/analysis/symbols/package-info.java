/**
 * The symbols of an analysis, the values of calls on constants among them, and exact values arranged into formulas. Uses
 * math.algebra and report.
 */
package org.unsolvable.lang.analysis.symbols;
