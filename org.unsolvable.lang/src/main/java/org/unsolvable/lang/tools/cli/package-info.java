/**
 * The command line: reads files and flags, prints, and sets the exit status. Uses program, frontend.c.lowering,
 * frontend.syntax, frontend.text, report, engine, analysis, output, tools.c, tools.editor, tools.lsp and picocli.
 */
@NullMarked
package org.unsolvable.lang.tools.cli;

import org.jspecify.annotations.NullMarked;
