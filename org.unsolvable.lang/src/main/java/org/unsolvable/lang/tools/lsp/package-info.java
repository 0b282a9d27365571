/** The language server: a thin front on editor, render and generator, within Xtext's {@code LanguageServerImpl}. */
package org.unsolvable.lang.tools.lsp;
