/**
 * The popup over a variable, a problem or the loop.
 * Uses session and colour.
 */
@NullMarked
package org.unsolvable.lang.ui.hover;

import org.jspecify.annotations.NullMarked;
