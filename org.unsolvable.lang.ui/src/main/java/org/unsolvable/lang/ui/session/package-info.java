/**
 * What is known of the text in one editor, kept up to date by the shared scheduler, for every feature to listen to.
 * Also how files are read and edited, and results copied and shown. Uses settings.
 */
@NullMarked
package org.unsolvable.lang.ui.session;

import org.jspecify.annotations.NullMarked;
