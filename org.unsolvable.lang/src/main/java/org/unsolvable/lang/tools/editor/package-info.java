/**
 * The language as every front sees it: plain text and offsets, and no EMF or Xtext type. {@code LoopLanguage} parses,
 * checks and analyses; {@code LoopText} serves the editors. Uses syntax, lowering, validation and the Guice setup.
 */
package org.unsolvable.lang.tools.editor;
