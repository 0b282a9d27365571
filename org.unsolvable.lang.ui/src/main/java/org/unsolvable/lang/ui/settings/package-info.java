/**
 * The preferences, and the options and budget that follow from them.
 * Uses no other package of this bundle.
 */
@NullMarked
package org.unsolvable.lang.ui.settings;

import org.jspecify.annotations.NullMarked;
