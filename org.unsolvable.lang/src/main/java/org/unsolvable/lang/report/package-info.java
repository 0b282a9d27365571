/** What the analysis finds, as plain values for every tool to show. Uses program, report.formula and report.order. */
@NullMarked
package org.unsolvable.lang.report;

import org.jspecify.annotations.NullMarked;
