/**
 * From a text to the EMF model. Tokens, lines and blocks are checked before the generated parser sees them, so that a
 * slip gets one plain message. Uses program, frontend.text, and the generated lexer and parser.
 */
@NullMarked
package org.unsolvable.lang.frontend.syntax;

import org.jspecify.annotations.NullMarked;
