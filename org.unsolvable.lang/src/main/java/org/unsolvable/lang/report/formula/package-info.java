/** Results as trees, with the precedence that all their notations share. Uses program. */
package org.unsolvable.lang.report.formula;
