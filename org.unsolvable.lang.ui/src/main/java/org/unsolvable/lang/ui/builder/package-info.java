/**
 * The project nature, and the builder that writes the generated files on saving.
 * Uses settings, session and problems.
 */
@NullMarked
package org.unsolvable.lang.ui.builder;

import org.jspecify.annotations.NullMarked;
