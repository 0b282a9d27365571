/**
 * Shows diagnostics as markers and annotations.
 * Uses settings and session.
 */
package org.unsolvable.lang.ui.problems;
