package org.unsolvable.lang.frontend.c.lowering;

import java.util.Map;
import org.unsolvable.lang.frontend.c.tree.Declaration;
import org.unsolvable.lang.frontend.c.tree.TranslationUnit;
import org.unsolvable.lang.program.Span;

/** What all parts of one lowering share. */
record Context(
        TranslationUnit unit,
        Emitter out,
        Map<Declaration, Variable> globals,
        Map<Span, Translation.LoopScope> scopes) {}
