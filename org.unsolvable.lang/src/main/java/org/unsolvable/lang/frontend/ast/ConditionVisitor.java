package org.unsolvable.lang.frontend.ast;

import org.unsolvable.lang.loop.Comparison;
import org.unsolvable.lang.loop.Conjunction;
import org.unsolvable.lang.loop.Disjunction;
import org.unsolvable.lang.loop.Expr;
import org.unsolvable.lang.loop.Inversion;
import org.unsolvable.lang.loop.LoopPackage;
import org.unsolvable.lang.loop.Star;
import org.unsolvable.lang.loop.Truth;

/** One method for each kind of expression that is a condition, and no defaults. Brackets are looked through. */
public interface ConditionVisitor<R> {
    R truth(Truth truth);

    R star(Star star);

    R comparison(Comparison comparison);

    R inversion(Inversion inversion);

    R conjunction(Conjunction conjunction);

    R disjunction(Disjunction disjunction);

    static <R> R visit(Expr written, ConditionVisitor<R> visitor) {
        Expr expr = Brackets.inside(written);
        return switch (expr.eClass().getClassifierID()) {
            case LoopPackage.TRUTH -> visitor.truth((Truth) expr);
            case LoopPackage.STAR -> visitor.star((Star) expr);
            case LoopPackage.COMPARISON -> visitor.comparison((Comparison) expr);
            case LoopPackage.INVERSION -> visitor.inversion((Inversion) expr);
            case LoopPackage.CONJUNCTION -> visitor.conjunction((Conjunction) expr);
            case LoopPackage.DISJUNCTION -> visitor.disjunction((Disjunction) expr);
            default ->
                throw new IllegalArgumentException(
                        "ConditionVisitor lacks " + expr.eClass().getName());
        };
    }
}
