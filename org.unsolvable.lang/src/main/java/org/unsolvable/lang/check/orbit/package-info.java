/** The theorems about the one run of a numeric loop, in interval arithmetic on its statements. Each gives its conclusion only if its conditions hold. Uses program, math, report and check. */
@NullMarked
package org.unsolvable.lang.check.orbit;

import org.jspecify.annotations.NullMarked;
