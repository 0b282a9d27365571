/**
 * The preferences, and the options and budget that follow from them.
 * Uses no other package of this bundle.
 */
package org.unsolvable.lang.ui.settings;
