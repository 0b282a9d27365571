/**
 * The language server: the protocol's lifecycle, and our answers in its terms. Uses program, frontend.text, report,
 * output, tools.editor, tools.session and LSP4J.
 */
@NullMarked
package org.unsolvable.lang.tools.lsp;

import org.jspecify.annotations.NullMarked;
