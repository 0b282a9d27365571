package org.unsolvable.lang.engine.recurrence.loop;

import java.util.List;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.NamedFunction;

/** An expression as the user wrote it, so that a goal is shown under its own name. */
public final class ExpressionFormula implements Expression.Visitor<Formula> {
    private ExpressionFormula() {}

    public static Formula of(Expression expression) {
        return expression.accept(new ExpressionFormula());
    }

    @Override
    public Formula literal(Expression.Literal literal) {
        Rational value = Rational.of(literal.value());
        Formula top = new Formula.Whole(value.numerator());
        return value.isInteger() ? top : new Formula.Quotient(top, new Formula.Whole(value.denominator()));
    }

    @Override
    public Formula name(Expression.Name name) {
        return new Formula.Name(name.name());
    }

    @Override
    public Formula pi(Expression.Pi pi) {
        return new Formula.Pi();
    }

    @Override
    public Formula sum(Expression.Sum sum) {
        List<Formula> terms = sum.terms().stream().map(ExpressionFormula::of).toList();
        return terms.size() == 1 ? terms.get(0) : new Formula.Sum(terms);
    }

    @Override
    public Formula product(Expression.Product product) {
        return product.factors().stream().map(ExpressionFormula::of).reduce(Formula.of(1), ExpressionFormula::times);
    }

    @Override
    public Formula negation(Expression.Negation negation) {
        return new Formula.Negation(of(negation.operand()));
    }

    @Override
    public Formula reciprocal(Expression.Reciprocal reciprocal) {
        return new Formula.Quotient(Formula.of(1), of(reciprocal.operand()));
    }

    @Override
    public Formula power(Expression.Power power) {
        return new Formula.Power(of(power.base()), of(power.exponent()));
    }

    @Override
    public Formula wholeDivision(Expression.WholeDivision division) {
        return new Formula.WholeDivision(of(division.dividend()), of(division.divisor()), division.remainder());
    }

    @Override
    public Formula call(Expression.Call call) {
        return new Formula.Call(NamedFunction.of(call.function()), of(call.argument()));
    }

    @Override
    public Formula application(Expression.Application application) {
        return Formulas.applied(
                application.function(),
                application.operands().stream().map(ExpressionFormula::of).toList());
    }

    @Override
    public Formula startValue(Expression.StartValue startValue) {
        return new Formula.StartValue(startValue.variable() + "(0)", startValue.variable());
    }

    @Override
    public Formula expectation(Expression.Expectation expectation) {
        return new Formula.Expectation(of(expectation.operand()));
    }

    private static Formula times(Formula product, Formula factor) {
        return factor instanceof Formula.Quotient quotient
                        && quotient.numerator().equals(Formula.of(1))
                ? new Formula.Quotient(product, quotient.denominator())
                : Formulas.product(List.of(product, factor));
    }
}
