package org.unsolvable.lang.frontend.c.tree;

import java.util.List;
import java.util.Map;
import org.unsolvable.lang.program.Diagnostic;

/**
 * A whole file.
 *
 * @param globals in the order of their initialisers, or else of their first declarations
 * @param notes tell of what was not read
 * @param longBits the width of {@code long}
 * @param hasUnreadHeader whether a name that the file does not declare may be a macro
 */
public record TranslationUnit(
        List<Declaration> globals,
        Map<String, CFunction> functions,
        List<Diagnostic> notes,
        int longBits,
        boolean hasUnreadHeader) {}
