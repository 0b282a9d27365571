/**
 * The loop editor: Eclipse's Generic Editor with a session, and the features that follow that session.
 * Uses any package but workbench and views.
 */
package org.unsolvable.lang.ui.editor;
