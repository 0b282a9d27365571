package org.unsolvable.lang.analysis;

import java.util.List;
import java.util.Locale;
import org.unsolvable.lang.analysis.symbols.Formulas;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.report.formula.Formula;

/** An expression as the user wrote it, so that a goal is shown under its own name. */
final class ExpressionFormula {
    private ExpressionFormula() {}

    static Formula of(Expression expression) {
        List<Formula> operands =
                expression.operands().stream().map(ExpressionFormula::of).toList();
        if (expression instanceof Expression.Literal literal) {
            Rational value = Rational.of(literal.value());
            Formula top = new Formula.Whole(value.numerator());
            return value.isInteger() ? top : new Formula.Quotient(top, new Formula.Whole(value.denominator()));
        } else if (expression instanceof Expression.Name name) {
            return new Formula.Name(name.name());
        } else if (expression instanceof Expression.Sum) {
            return operands.size() == 1 ? operands.get(0) : new Formula.Sum(operands);
        } else if (expression instanceof Expression.Product) {
            return operands.stream().reduce(Formula.of(1), ExpressionFormula::times);
        } else if (expression instanceof Expression.Negation) {
            return new Formula.Negation(operands.get(0));
        } else if (expression instanceof Expression.Reciprocal) {
            return new Formula.Quotient(Formula.of(1), operands.get(0));
        } else if (expression instanceof Expression.Power) {
            return new Formula.Power(operands.get(0), operands.get(1));
        } else if (expression instanceof Expression.Call call) {
            return Formulas.call(call.function().name().toLowerCase(Locale.ROOT), operands.get(0));
        } else if (expression instanceof Expression.StartValue start) {
            return Formulas.call(start.variable(), Formula.of(0));
        }
        return new Formula.Expectation(operands.get(0));
    }

    private static Formula times(Formula product, Formula factor) {
        return factor instanceof Formula.Quotient quotient
                        && quotient.numerator().equals(Formula.of(1))
                ? new Formula.Quotient(product, quotient.denominator())
                : Formulas.product(List.of(product, factor));
    }
}
