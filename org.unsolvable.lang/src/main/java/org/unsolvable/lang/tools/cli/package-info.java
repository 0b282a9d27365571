/**
 * The command line: reads files and flags, prints, and sets the exit status. Uses tools.editor, tools.lsp, output,
 * report, frontend.text and program.
 */
package org.unsolvable.lang.tools.cli;
