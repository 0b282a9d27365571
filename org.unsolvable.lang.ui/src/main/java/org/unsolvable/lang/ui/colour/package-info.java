/**
 * Syntax colours, and the colours of defective variables and parameters.
 * Uses session.
 */
@NullMarked
package org.unsolvable.lang.ui.colour;

import org.jspecify.annotations.NullMarked;
