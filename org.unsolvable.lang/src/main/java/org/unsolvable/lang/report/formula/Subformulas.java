package org.unsolvable.lang.report.formula;

import java.util.List;

/** The formulas directly below one. */
final class Subformulas implements Formula.Visitor<List<Formula>> {
    @Override
    public List<Formula> whole(Formula.Whole whole) {
        return List.of();
    }

    @Override
    public List<Formula> name(Formula.Name name) {
        return List.of();
    }

    @Override
    public List<Formula> startValue(Formula.StartValue startValue) {
        return List.of();
    }

    @Override
    public List<Formula> imaginaryUnit(Formula.ImaginaryUnit imaginaryUnit) {
        return List.of();
    }

    @Override
    public List<Formula> pi(Formula.Pi pi) {
        return List.of();
    }

    @Override
    public List<Formula> sum(Formula.Sum sum) {
        return sum.terms();
    }

    @Override
    public List<Formula> product(Formula.Product product) {
        return product.factors();
    }

    @Override
    public List<Formula> quotient(Formula.Quotient quotient) {
        return List.of(quotient.numerator(), quotient.denominator());
    }

    @Override
    public List<Formula> power(Formula.Power power) {
        return List.of(power.base(), power.exponent());
    }

    @Override
    public List<Formula> rootSum(Formula.RootSum rootSum) {
        return List.of(rootSum.polynomial(), rootSum.summand());
    }

    @Override
    public List<Formula> negation(Formula.Negation negation) {
        return List.of(negation.operand());
    }

    @Override
    public List<Formula> squareRoot(Formula.SquareRoot squareRoot) {
        return List.of(squareRoot.operand());
    }

    @Override
    public List<Formula> expectation(Formula.Expectation expectation) {
        return List.of(expectation.operand());
    }

    @Override
    public List<Formula> statistic(Formula.Statistic statistic) {
        return statistic.measure().operands();
    }

    @Override
    public List<Formula> call(Formula.Call call) {
        return List.of(call.argument());
    }

    @Override
    public List<Formula> ceiling(Formula.Ceiling ceiling) {
        return List.of(ceiling.operand());
    }

    @Override
    public List<Formula> combinatorial(Formula.Combinatorial product) {
        return product.arguments();
    }

    @Override
    public List<Formula> series(Formula.Series series) {
        return List.of(series.first(), series.last(), series.summand());
    }

    @Override
    public List<Formula> bivariate(Formula.Bivariate call) {
        return List.of(call.first(), call.second());
    }

    @Override
    public List<Formula> infinity(Formula.Infinity infinity) {
        return List.of();
    }

    @Override
    public List<Formula> wholeDivision(Formula.WholeDivision division) {
        return List.of(division.dividend(), division.divisor());
    }
}
