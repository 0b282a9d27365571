/**
 * From a text to a {@code Program}. {@code LoopResources} takes the steps in order: syntax, validation, lowering. The
 * services that Xtext calls are here too. Uses program, the packages below it and Xtext.
 */
@NullMarked
package org.unsolvable.lang.frontend;

import org.jspecify.annotations.NullMarked;
