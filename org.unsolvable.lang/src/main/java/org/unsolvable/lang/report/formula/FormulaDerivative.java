package org.unsolvable.lang.report.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Differentiates a formula by one name. Empty where it may have no derivative, or where the name stands in an exponent. */
public final class FormulaDerivative implements Formula.Visitor<Optional<Formula>> {
    private static final Formula ZERO = Formula.of(0);
    private static final Formula ONE = Formula.of(1);

    private final String by;

    private FormulaDerivative(String by) {
        this.by = by;
    }

    public static Optional<Formula> of(Formula formula, String by) {
        return new FormulaDerivative(by).derive(formula);
    }

    private Optional<Formula> derive(Formula formula) {
        return Formulas.names(formula).contains(by) ? formula.accept(this) : Optional.of(ZERO);
    }

    @Override
    public Optional<Formula> whole(Formula.Whole whole) {
        return Optional.of(ZERO);
    }

    @Override
    public Optional<Formula> name(Formula.Name name) {
        return Optional.of(ONE);
    }

    @Override
    public Optional<Formula> startValue(Formula.StartValue startValue) {
        return Optional.of(ONE);
    }

    @Override
    public Optional<Formula> imaginaryUnit(Formula.ImaginaryUnit unit) {
        return Optional.of(ZERO);
    }

    @Override
    public Optional<Formula> pi(Formula.Pi pi) {
        return Optional.of(ZERO);
    }

    @Override
    public Optional<Formula> sum(Formula.Sum sum) {
        return total(sum.terms().stream().map(this::derive).toList());
    }

    @Override
    public Optional<Formula> negation(Formula.Negation negation) {
        return chain(Formula.of(-1), negation.operand());
    }

    @Override
    public Optional<Formula> product(Formula.Product product) {
        List<Optional<Formula>> terms = new ArrayList<>();
        for (int i = 0; i < product.factors().size(); i++) {
            List<Formula> others = new ArrayList<>(product.factors());
            Formula factor = others.remove(i);
            terms.add(chain(Formulas.product(others), factor));
        }
        return total(terms);
    }

    @Override
    public Optional<Formula> quotient(Formula.Quotient quotient) {
        Formula bottom = quotient.denominator();
        return total(List.of(
                chain(new Formula.Quotient(ONE, bottom), quotient.numerator()),
                chain(
                        new Formula.Negation(new Formula.Quotient(quotient.numerator(), Formulas.power(bottom, 2))),
                        bottom)));
    }

    @Override
    public Optional<Formula> power(Formula.Power power) {
        Formula exponent = power.exponent();
        if (Formulas.names(exponent).contains(by)) {
            return Optional.empty();
        }
        Formula lower = exponent instanceof Formula.Whole whole
                        && whole.value().signum() > 0
                        && whole.value().bitLength() < Integer.SIZE
                ? Formulas.power(power.base(), whole.value().intValue() - 1)
                : new Formula.Power(power.base(), Formulas.sum(List.of(exponent, Formula.of(-1))));
        return chain(times(exponent, lower), power.base());
    }

    @Override
    public Optional<Formula> squareRoot(Formula.SquareRoot root) {
        return chain(new Formula.Quotient(ONE, times(Formula.of(2), root)), root.operand());
    }

    @Override
    public Optional<Formula> call(Formula.Call call) {
        Formula argument = call.argument();
        Formula square = Formulas.power(argument, 2);
        Optional<Formula> outer = Optional.ofNullable(
                switch (call.function()) {
                    case SIN -> new Formula.Call(NamedFunction.COS, argument);
                    case COS -> new Formula.Negation(new Formula.Call(NamedFunction.SIN, argument));
                    case EXP -> call;
                    case ERF ->
                        new Formula.Quotient(
                                times(Formula.of(2), new Formula.Call(NamedFunction.EXP, new Formula.Negation(square))),
                                new Formula.SquareRoot(new Formula.Pi()));
                    case ACOS ->
                        new Formula.Negation(new Formula.Quotient(
                                ONE,
                                new Formula.SquareRoot(new Formula.Sum(List.of(ONE, new Formula.Negation(square))))));
                    case ATAN -> new Formula.Quotient(ONE, new Formula.Sum(List.of(ONE, square)));
                    case LOG -> new Formula.Quotient(ONE, argument);
                    case ABS, FLOOR -> null;
                });
        return outer.flatMap(slope -> chain(slope, argument));
    }

    @Override
    public Optional<Formula> rootSum(Formula.RootSum rootSum) {
        return Optional.empty();
    }

    @Override
    public Optional<Formula> expectation(Formula.Expectation expectation) {
        return Optional.empty();
    }

    @Override
    public Optional<Formula> statistic(Formula.Statistic statistic) {
        return Optional.empty();
    }

    @Override
    public Optional<Formula> wholeDivision(Formula.WholeDivision division) {
        return Optional.empty();
    }

    @Override
    public Optional<Formula> ceiling(Formula.Ceiling ceiling) {
        return Optional.empty();
    }

    @Override
    public Optional<Formula> combinatorial(Formula.Combinatorial product) {
        return Optional.empty();
    }

    @Override
    public Optional<Formula> series(Formula.Series series) {
        return Optional.empty();
    }

    @Override
    public Optional<Formula> bivariate(Formula.Bivariate call) {
        return Optional.empty();
    }

    @Override
    public Optional<Formula> infinity(Formula.Infinity infinity) {
        return Optional.empty();
    }

    private Optional<Formula> chain(Formula outer, Formula inner) {
        return derive(inner).map(slope -> times(outer, slope));
    }

    private static Optional<Formula> total(List<Optional<Formula>> terms) {
        return terms.stream().allMatch(Optional::isPresent)
                ? Optional.of(
                        Formulas.sum(terms.stream().map(Optional::orElseThrow).toList()))
                : Optional.empty();
    }

    private static Formula times(Formula left, Formula right) {
        return Formulas.fraction(List.of(left, right), List.of());
    }
}
