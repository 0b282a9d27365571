/**
 * The language server, on LSP4J: the protocol's lifecycle, and our answers in its terms. Uses tools.session,
 * tools.editor, output.text, output.generator, frontend.text, report and program.
 */
package org.unsolvable.lang.tools.lsp;
