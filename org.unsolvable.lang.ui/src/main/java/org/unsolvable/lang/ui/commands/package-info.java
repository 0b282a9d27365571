/**
 * The editor's commands: format, comment, go to assignment, rename and generate.
 * Uses session and assist.
 */
package org.unsolvable.lang.ui.commands;
