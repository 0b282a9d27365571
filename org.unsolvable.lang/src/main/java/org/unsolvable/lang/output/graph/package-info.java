/**
 * The dependency graph as a picture: the part to show, its layout as plain geometry, SVG and DOT. No type of ELK or
 * JGraphT leaves it. Uses program, report, output.text, ELK and JGraphT.
 */
@NullMarked
package org.unsolvable.lang.output.graph;

import org.jspecify.annotations.NullMarked;
