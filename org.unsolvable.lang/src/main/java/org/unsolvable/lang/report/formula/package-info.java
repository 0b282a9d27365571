/** Results as trees, already arranged as a person would write them. Uses only the JDK. */
package org.unsolvable.lang.report.formula;
