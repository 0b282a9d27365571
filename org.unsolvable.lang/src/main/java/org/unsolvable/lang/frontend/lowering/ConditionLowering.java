package org.unsolvable.lang.frontend.lowering;

import java.util.ArrayList;
import java.util.List;
import org.unsolvable.lang.frontend.ast.ConditionVisitor;
import org.unsolvable.lang.frontend.ast.ModelText;
import org.unsolvable.lang.frontend.syntax.Operators;
import org.unsolvable.lang.loop.Comparison;
import org.unsolvable.lang.loop.Conjunction;
import org.unsolvable.lang.loop.Disjunction;
import org.unsolvable.lang.loop.Expr;
import org.unsolvable.lang.loop.Inversion;
import org.unsolvable.lang.loop.Star;
import org.unsolvable.lang.loop.Truth;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Relation;

/** Lowers the expressions that are conditions. */
final class ConditionLowering implements ConditionVisitor<Condition> {
    private final ModelText text;
    private final ExpressionLowering expressions;

    ConditionLowering(ModelText text, ExpressionLowering expressions) {
        this.text = text;
        this.expressions = expressions;
    }

    Condition lower(Expr expr) {
        return ConditionVisitor.visit(expr, this);
    }

    @Override
    public Condition truth(Truth truth) {
        return new Condition.Truth(truth.isHolds(), text.span(truth));
    }

    @Override
    public Condition star(Star star) {
        return new Condition.Free(text.span(star));
    }

    @Override
    public Condition comparison(Comparison comparison) {
        List<Expression> sides = expressions.all(comparison.getOperands());
        Relation relation = Operators.relation(comparison.getRelations().get(0));
        return new Condition.Comparison(sides.get(0), relation, sides.get(1), text.span(comparison));
    }

    @Override
    public Condition inversion(Inversion inversion) {
        return new Condition.Not(lower(inversion.getOperand()), text.span(inversion));
    }

    @Override
    public Condition conjunction(Conjunction conjunction) {
        return new Condition.And(all(conjunction.getOperands()), text.span(conjunction));
    }

    @Override
    public Condition disjunction(Disjunction disjunction) {
        return new Condition.Or(all(disjunction.getOperands()), text.span(disjunction));
    }

    private List<Condition> all(List<Expr> exprs) {
        List<Condition> conditions = new ArrayList<>();
        for (Expr expr : exprs) {
            conditions.add(lower(expr));
        }
        return List.copyOf(conditions);
    }
}
