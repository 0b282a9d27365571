/** The order of growth of a number of iterations. Uses report.formula. */
@NullMarked
package org.unsolvable.lang.report.order;

import org.jspecify.annotations.NullMarked;
