/** Gröbner bases over any exact field, with the work counted. Uses program and math.algebra. */
package org.unsolvable.lang.math.groebner;
