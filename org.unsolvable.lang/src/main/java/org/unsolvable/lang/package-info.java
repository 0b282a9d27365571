/**
 * Sets up Xtext: binds our parser, validator and generator to the language of {@code Loop.xtext}. Uses frontend,
 * analysis, output.generator, Xtext and Guice.
 */
@NullMarked
package org.unsolvable.lang;

import org.jspecify.annotations.NullMarked;
