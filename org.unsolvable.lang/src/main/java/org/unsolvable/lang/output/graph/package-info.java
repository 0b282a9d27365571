/**
 * The dependency graph as a picture: the part to show, plain geometry laid out by ELK, SVG and DOT. Uses report,
 * output.text and program.budget. No type of ELK or JGraphT leaves it.
 */
package org.unsolvable.lang.output.graph;
