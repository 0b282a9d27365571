package org.unsolvable.lang.frontend.c.lowering;

import java.util.Map;
import org.unsolvable.lang.frontend.c.tree.Declaration;
import org.unsolvable.lang.frontend.c.tree.Refusal;
import org.unsolvable.lang.frontend.c.tree.TranslationUnit;
import org.unsolvable.lang.program.Span;

/** What all parts of one lowering share. */
record Context(
        TranslationUnit unit,
        Emitter out,
        Map<Declaration, Variable> globals,
        Map<Span, Translation.LoopScope> scopes) {
    static void requireModelled(Declaration function, Span use) {
        if (function.unmodelled().isPresent()) {
            throw Refusal.outside("the attribute '" + function.unmodelled().get() + "' of " + function.name(), use);
        }
    }

    /** After code that is not seen, or a write through a pointer that such code may have set. */
    void forgetGlobals(Span span) {
        globals.forEach((global, variable) -> {
            if (!global.is(Declaration.Trait.CONST)) {
                out.store(variable, Operand.Unknown.guess(variable.type()), span);
            }
        });
    }
}
