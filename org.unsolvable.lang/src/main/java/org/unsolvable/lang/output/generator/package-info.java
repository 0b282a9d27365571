/**
 * Writes a loop's two output files beside it without ever losing a user's work. Uses validation to analyse and render
 * for the contents; only {@code LoopGenerator} and the inside of {@code Generator} see Xtext.
 */
package org.unsolvable.lang.output.generator;
