/**
 * The editor's commands: format, comment, go to assignment and rename.
 * Uses session and assist.
 */
package org.unsolvable.lang.ui.commands;
