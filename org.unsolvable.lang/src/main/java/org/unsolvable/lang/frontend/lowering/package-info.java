/**
 * From an EMF model that has passed validation to an immutable program. It reports nothing. Uses program, frontend.ast,
 * frontend.syntax and the generated model.
 */
@NullMarked
package org.unsolvable.lang.frontend.lowering;

import org.jspecify.annotations.NullMarked;
