/**
 * The language as the IDE, the language server and the command line see it: plain text and offsets, and no EMF or Xtext
 * type. {@code LoopLanguage} parses, checks and analyses; {@code LoopText} serves the editors. Uses frontend, analysis,
 * report, output and program.
 */
package org.unsolvable.lang.tools.editor;
