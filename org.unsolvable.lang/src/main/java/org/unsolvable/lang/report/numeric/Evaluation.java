package org.unsolvable.lang.report.numeric;

import java.math.BigDecimal;
import java.util.List;
import org.unsolvable.lang.report.formula.Formula;

/** The value of a formula in some arithmetic. A subclass gives the parts that are not plain arithmetic. */
public abstract class Evaluation<T> implements Formula.Visitor<T> {
    private final Arithmetic<T> arithmetic;

    protected Evaluation(Arithmetic<T> arithmetic) {
        this.arithmetic = arithmetic;
    }

    @Override
    public T whole(Formula.Whole whole) {
        return arithmetic.of(new BigDecimal(whole.value()));
    }

    @Override
    public T sum(Formula.Sum sum) {
        return arithmetic.sum(all(sum.terms()));
    }

    @Override
    public T negation(Formula.Negation negation) {
        return arithmetic.negate(negation.operand().accept(this));
    }

    @Override
    public T product(Formula.Product product) {
        return arithmetic.product(all(product.factors()));
    }

    @Override
    public T quotient(Formula.Quotient quotient) {
        return arithmetic.multiply(
                quotient.numerator().accept(this),
                arithmetic.reciprocal(quotient.denominator().accept(this)));
    }

    @Override
    public T power(Formula.Power power) {
        return arithmetic.power(
                power.base().accept(this),
                arithmetic.nearestInt(power.exponent().accept(this)));
    }

    private List<T> all(List<Formula> formulas) {
        return formulas.stream().map(formula -> formula.accept(this)).toList();
    }
}
