/** The dependency graph as a picture: plain geometry laid out by ELK, SVG and DOT. Uses report; no ELK type leaves it. */
package org.unsolvable.lang.output.graph;
