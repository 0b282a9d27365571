/** Gröbner bases over any exact field, with the work counted. Uses algebra. */
package org.unsolvable.lang.math.groebner;
