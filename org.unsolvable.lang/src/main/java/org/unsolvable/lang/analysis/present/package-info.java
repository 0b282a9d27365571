/**
 * Arranges finished results as a person would write them. Nothing here changes what is true. Uses analysis.solve and
 * analysis.symbols.
 */
package org.unsolvable.lang.analysis.present;
