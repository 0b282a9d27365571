package org.unsolvable.lang.frontend.c.tree;

import java.util.List;
import java.util.Map;
import org.unsolvable.lang.program.Diagnostic;

/** A whole file. {@code notes} tell of what was not read, and {@code longBits} is the width of {@code long}. */
public record TranslationUnit(
        List<Declaration> globals, Map<String, CFunction> functions, List<Diagnostic> notes, int longBits) {}
