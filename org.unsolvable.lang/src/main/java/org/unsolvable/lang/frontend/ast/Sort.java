package org.unsolvable.lang.frontend.ast;

import org.unsolvable.lang.loop.Expr;
import org.unsolvable.lang.loop.LoopPackage;

/** What an expression is, whatever its place. */
public enum Sort {
    NUMBER,
    CONDITION;

    public static Sort of(Expr written) {
        Expr expr = Brackets.inside(written);
        return switch (expr.eClass().getClassifierID()) {
            case LoopPackage.NUMERAL,
                    LoopPackage.REFERENCE,
                    LoopPackage.CALL,
                    LoopPackage.RAISED,
                    LoopPackage.POWER,
                    LoopPackage.SIGNED,
                    LoopPackage.PRODUCT,
                    LoopPackage.SUM -> NUMBER;
            case LoopPackage.TRUTH,
                    LoopPackage.STAR,
                    LoopPackage.COMPARISON,
                    LoopPackage.INVERSION,
                    LoopPackage.CONJUNCTION,
                    LoopPackage.DISJUNCTION -> CONDITION;
            default ->
                throw new IllegalArgumentException("Sort lacks " + expr.eClass().getName());
        };
    }
}
