/**
 * The perspective, the wizards, the preference page, the examples and their tour, the import of C, and what the ready IDE
 * opens. Uses session, settings, builder, views and launch.
 */
@NullMarked
package org.unsolvable.lang.ui.workbench;

import org.jspecify.annotations.NullMarked;
