package org.unsolvable.lang.tools.editor;

import org.unsolvable.lang.program.Span;

/** A place where a name is assigned or read. */
public record Occurrence(Span span, boolean write) {}
