/**
 * The loop editor: Eclipse's Generic Editor with a session, and the features that follow that session.
 * Uses session, problems, builder, assist and hover.
 */
@NullMarked
package org.unsolvable.lang.ui.editor;

import org.jspecify.annotations.NullMarked;
