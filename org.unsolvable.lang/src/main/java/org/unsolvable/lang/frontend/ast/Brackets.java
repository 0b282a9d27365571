package org.unsolvable.lang.frontend.ast;

import org.unsolvable.lang.loop.Expr;
import org.unsolvable.lang.loop.Group;

/** Looks through the brackets that only group. */
public final class Brackets {
    private Brackets() {}

    /** The expression without the brackets around it. */
    public static Expr inside(Expr expr) {
        Expr inner = expr;
        while (inner instanceof Group group) {
            inner = group.getInner();
        }
        return inner;
    }

    /** The expression with all the brackets around it. */
    public static Expr around(Expr expr) {
        Expr outer = expr;
        while (outer.eContainer() instanceof Group group) {
            outer = group;
        }
        return outer;
    }
}
