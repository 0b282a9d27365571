/**
 * The language as every tool sees it: plain text and offsets, and no EMF or Xtext type. {@code LoopLanguage} parses,
 * checks and analyses; {@code LoopText} serves the editors. Uses program, frontend, report, analysis,
 * output.generator, output.plot, output.text and output.wording.
 */
@NullMarked
package org.unsolvable.lang.tools.editor;

import org.jspecify.annotations.NullMarked;
