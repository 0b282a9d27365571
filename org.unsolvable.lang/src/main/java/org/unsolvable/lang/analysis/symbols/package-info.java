/** Names for symbols, and exact values arranged into formulas. Uses algebra, formula and report. */
package org.unsolvable.lang.analysis.symbols;
