/**
 * Completion, quick fixes and indentation.
 * Uses settings, session, problems and builder.
 */
@NullMarked
package org.unsolvable.lang.ui.assist;

import org.jspecify.annotations.NullMarked;
