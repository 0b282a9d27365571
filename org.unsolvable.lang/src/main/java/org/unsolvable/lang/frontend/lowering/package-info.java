/**
 * From an EMF model that has passed validation to an immutable program. It reports nothing. Uses frontend.ast,
 * frontend.syntax, program and the generated model.
 */
package org.unsolvable.lang.frontend.lowering;
