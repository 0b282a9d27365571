/** Whether loops and programs end, each verdict with its reason. Uses {@code program}. */
@NullMarked
package org.unsolvable.lang.analysis.termination;

import org.jspecify.annotations.NullMarked;
