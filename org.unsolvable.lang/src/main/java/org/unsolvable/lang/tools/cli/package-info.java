/** The command line: reads files and flags, prints, and sets the exit status. Uses editor, lsp and all that renders. */
package org.unsolvable.lang.tools.cli;
