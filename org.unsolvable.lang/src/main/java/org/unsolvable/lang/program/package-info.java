/**
 * A program as immutable values, each with its place in the text, and messages about such places. Uses only the JDK.
 */
@NullMarked
package org.unsolvable.lang.program;

import org.jspecify.annotations.NullMarked;
