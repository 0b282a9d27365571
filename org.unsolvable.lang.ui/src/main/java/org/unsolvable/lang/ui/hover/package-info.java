/**
 * The popup over a variable, a problem or the loop.
 * Uses session and colour.
 */
package org.unsolvable.lang.ui.hover;
