/**
 * What is known of the text in one editor, computed off the UI thread, for every feature to listen to.
 * Uses settings.
 */
package org.unsolvable.lang.ui.session;
