/** What the analysis finds, as plain values for every tool to show. Uses program and report.formula. */
package org.unsolvable.lang.report;
