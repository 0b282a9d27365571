/**
 * From an EMF model that has passed validation to an immutable program. It reports nothing. Uses program, frontend.ast,
 * frontend.syntax and the generated model.
 */
package org.unsolvable.lang.frontend.lowering;
