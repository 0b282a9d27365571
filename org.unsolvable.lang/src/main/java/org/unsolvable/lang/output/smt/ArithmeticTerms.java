package org.unsolvable.lang.output.smt;

import java.math.BigDecimal;
import org.unsolvable.lang.program.Expression;

/** The part of translating an expression that needs no symbol. */
interface ArithmeticTerms extends Expression.Visitor<SmtTerm> {
    @Override
    default SmtTerm literal(Expression.Literal literal) {
        BigDecimal shortest = literal.value().stripTrailingZeros();
        return new SmtTerm.Numeral(shortest.setScale(Math.max(0, shortest.scale())));
    }

    @Override
    default SmtTerm sum(Expression.Sum sum) {
        return SmtTerm.sum(sum.terms().stream().map(term -> term.accept(this)).toList());
    }

    @Override
    default SmtTerm product(Expression.Product product) {
        return SmtTerm.product(
                product.factors().stream().map(factor -> factor.accept(this)).toList());
    }

    @Override
    default SmtTerm negation(Expression.Negation negation) {
        return Operator.MINUS.of(negation.operand().accept(this));
    }
}
