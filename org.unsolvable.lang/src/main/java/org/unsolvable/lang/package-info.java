/**
 * Sets up Xtext: binds our parser, validator and generator to the language of {@code Loop.xtext}. Uses frontend,
 * analysis, output.generator, Xtext and Guice.
 */
package org.unsolvable.lang;
