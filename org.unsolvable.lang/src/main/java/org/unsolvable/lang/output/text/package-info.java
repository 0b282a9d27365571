/**
 * A report as text: notations, outlines for people, Markdown, JSON and the solvable loop's file. Uses report, formula
 * and program, and touches no file.
 */
package org.unsolvable.lang.output.text;
