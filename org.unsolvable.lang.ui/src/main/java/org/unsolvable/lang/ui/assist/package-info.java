/**
 * Completion, quick fixes and indentation.
 * Uses settings, session, problems and builder.
 */
package org.unsolvable.lang.ui.assist;
