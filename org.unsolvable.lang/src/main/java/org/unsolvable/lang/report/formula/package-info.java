/** Results as trees, with the precedence that all their notations share. Uses program. */
@NullMarked
package org.unsolvable.lang.report.formula;

import org.jspecify.annotations.NullMarked;
