/**
 * Shows diagnostics as markers and annotations.
 * Uses settings and session.
 */
@NullMarked
package org.unsolvable.lang.ui.problems;

import org.jspecify.annotations.NullMarked;
