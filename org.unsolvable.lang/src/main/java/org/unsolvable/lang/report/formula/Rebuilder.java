package org.unsolvable.lang.report.formula;

import java.util.function.UnaryOperator;

/** The same formula, with {@code change} applied to those directly below it. */
record Rebuilder(UnaryOperator<Formula> change) implements Formula.Visitor<Formula> {
    @Override
    public Formula whole(Formula.Whole whole) {
        return whole;
    }

    @Override
    public Formula name(Formula.Name name) {
        return name;
    }

    @Override
    public Formula startValue(Formula.StartValue startValue) {
        return startValue;
    }

    @Override
    public Formula imaginaryUnit(Formula.ImaginaryUnit imaginaryUnit) {
        return imaginaryUnit;
    }

    @Override
    public Formula pi(Formula.Pi pi) {
        return pi;
    }

    @Override
    public Formula sum(Formula.Sum sum) {
        return new Formula.Sum(sum.terms().stream().map(change).toList());
    }

    @Override
    public Formula product(Formula.Product product) {
        return new Formula.Product(product.factors().stream().map(change).toList());
    }

    @Override
    public Formula quotient(Formula.Quotient quotient) {
        return new Formula.Quotient(change.apply(quotient.numerator()), change.apply(quotient.denominator()));
    }

    @Override
    public Formula power(Formula.Power power) {
        return new Formula.Power(change.apply(power.base()), change.apply(power.exponent()));
    }

    @Override
    public Formula rootSum(Formula.RootSum rootSum) {
        return new Formula.RootSum(rootSum.root(), change.apply(rootSum.polynomial()), change.apply(rootSum.summand()));
    }

    @Override
    public Formula negation(Formula.Negation negation) {
        return new Formula.Negation(change.apply(negation.operand()));
    }

    @Override
    public Formula squareRoot(Formula.SquareRoot squareRoot) {
        return new Formula.SquareRoot(change.apply(squareRoot.operand()));
    }

    @Override
    public Formula expectation(Formula.Expectation expectation) {
        return new Formula.Expectation(change.apply(expectation.operand()));
    }

    @Override
    public Formula statistic(Formula.Statistic statistic) {
        return new Formula.Statistic(statistic.measure().map(change));
    }

    @Override
    public Formula call(Formula.Call call) {
        return new Formula.Call(call.function(), change.apply(call.argument()));
    }

    @Override
    public Formula ceiling(Formula.Ceiling ceiling) {
        return new Formula.Ceiling(change.apply(ceiling.operand()));
    }

    @Override
    public Formula combinatorial(Formula.Combinatorial product) {
        return new Formula.Combinatorial(
                product.kind(), product.arguments().stream().map(change).toList());
    }

    @Override
    public Formula series(Formula.Series series) {
        return new Formula.Series(
                series.index(),
                change.apply(series.first()),
                change.apply(series.last()),
                change.apply(series.summand()));
    }

    @Override
    public Formula bivariate(Formula.Bivariate call) {
        return new Formula.Bivariate(call.kind(), change.apply(call.first()), change.apply(call.second()));
    }

    @Override
    public Formula infinity(Formula.Infinity infinity) {
        return infinity;
    }

    @Override
    public Formula wholeDivision(Formula.WholeDivision division) {
        return new Formula.WholeDivision(
                change.apply(division.dividend()), change.apply(division.divisor()), division.remainder());
    }
}
