/**
 * Syntax colours, and the colours of defective variables and parameters.
 * Uses session.
 */
package org.unsolvable.lang.ui.colour;
