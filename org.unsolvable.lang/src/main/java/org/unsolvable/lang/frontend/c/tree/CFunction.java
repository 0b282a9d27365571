package org.unsolvable.lang.frontend.c.tree;

import java.util.List;
import java.util.Set;

/** A function with its body. {@code locals} are the names that it declares, and {@code calls} all calls in it. */
public record CFunction(
        Declaration declaration,
        List<Declaration> parameters,
        CStatement.Block body,
        Set<String> locals,
        List<CExpression.Call> calls) {
    public String name() {
        return declaration.name();
    }

    public CType result() {
        return declaration.type().target().orElseThrow();
    }
}
