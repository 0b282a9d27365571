/**
 * The perspective, the wizards, the preference page, the examples and their tour, and what the ready IDE opens.
 * Uses settings, builder, views and launch.
 */
@NullMarked
package org.unsolvable.lang.ui.workbench;

import org.jspecify.annotations.NullMarked;
