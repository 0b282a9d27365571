/**
 * The language server: the protocol's lifecycle, and our answers in its terms. Uses program, frontend.text, report,
 * output, tools.editor, tools.session and LSP4J.
 */
package org.unsolvable.lang.tools.lsp;
