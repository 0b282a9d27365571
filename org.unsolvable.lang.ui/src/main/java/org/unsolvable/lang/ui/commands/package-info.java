/**
 * The editor's commands: format, comment, go to assignment, rename and generate.
 * Uses session and assist.
 */
@NullMarked
package org.unsolvable.lang.ui.commands;

import org.jspecify.annotations.NullMarked;
