/**
 * Reads the generated EMF model: visitors, the places of its elements, and what an expression or a call stands for.
 * Validation and lowering share it, so that they agree. Uses program, frontend.syntax, EMF and Xtext.
 */
@NullMarked
package org.unsolvable.lang.frontend.ast;

import org.jspecify.annotations.NullMarked;
