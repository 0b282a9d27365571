/** What the analysis finds, as plain values for every tool to show. Uses program and report.formula. */
@NullMarked
package org.unsolvable.lang.report;

import org.jspecify.annotations.NullMarked;
