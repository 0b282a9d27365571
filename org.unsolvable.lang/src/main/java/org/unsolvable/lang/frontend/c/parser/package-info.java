/** From the text of a C file to its tree: the preprocessor, and what the grammar {@code C.jj} calls. JavaCC generates the lexer and the parser into this package. Uses program, frontend.text and frontend.c.tree. */
@NullMarked
package org.unsolvable.lang.frontend.c.parser;

import org.jspecify.annotations.NullMarked;
