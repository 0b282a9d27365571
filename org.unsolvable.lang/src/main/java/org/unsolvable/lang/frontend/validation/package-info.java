/**
 * The rules of placement and meaning, as {@code @Check}s on the EMF model, with one validator for each subject. Uses
 * frontend.ast, frontend.syntax, frontend.text, program and the generated model.
 */
package org.unsolvable.lang.frontend.validation;
