/**
 * The rules of placement and meaning, as {@code @Check}s on the EMF model, with one validator for each subject. Uses
 * program, frontend.ast, frontend.syntax, frontend.text and Xtext.
 */
@NullMarked
package org.unsolvable.lang.frontend.validation;

import org.jspecify.annotations.NullMarked;
