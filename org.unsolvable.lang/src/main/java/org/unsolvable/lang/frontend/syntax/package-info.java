/**
 * From text to the EMF model: tokens, statements and blocks, each checked so that a mistake gets one plain message.
 * Uses source, program, and the generated lexer and parser.
 */
package org.unsolvable.lang.frontend.syntax;
