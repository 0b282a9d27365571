/**
 * Analyses a loop and writes its two output files beside it, without ever losing a user's work. Uses program, frontend,
 * report, analysis, output.text and Xtext.
 */
@NullMarked
package org.unsolvable.lang.output.generator;

import org.jspecify.annotations.NullMarked;
