/** The pipeline from a program to its report. It is the only way into the mathematics, and may use all of it. */
package org.unsolvable.lang.analysis;
