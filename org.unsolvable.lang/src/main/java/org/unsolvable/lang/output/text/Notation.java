package org.unsolvable.lang.output.text;

import java.util.List;
import org.unsolvable.lang.report.formula.Formula;

/** Places the brackets of a formula; a subclass says how each operation looks. */
abstract sealed class Notation permits PeopleNotation, LatexNotation, SympyNotation {
    /** How tightly a form holds together, loosest first. */
    enum Binding {
        SUM,
        PRODUCT,
        POWER,
        ATOM
    }

    abstract String minus();

    abstract String name(String name);

    abstract String product(List<Formula> factors);

    abstract String power(Formula.Power power);

    abstract String squareRoot(Formula operand);

    abstract String imaginaryUnit();

    abstract String rootSum(Formula.RootSum sum);

    abstract String expectation(Formula operand);

    abstract String centralMoment(Formula.CentralMoment moment);

    abstract String equation(Equation equation);

    String startValue(Formula.StartValue start) {
        return name(start.symbol());
    }

    String bracket(String inner) {
        return "(" + inner + ")";
    }

    String quotient(Formula.Quotient quotient) {
        return write(quotient.numerator(), Binding.PRODUCT) + "/" + write(quotient.denominator(), Binding.POWER);
    }

    Binding binding(Formula formula) {
        if (formula instanceof Formula.Power) {
            return Binding.POWER;
        } else if (formula instanceof Formula.Quotient || formula instanceof Formula.Product) {
            return Binding.PRODUCT;
        }
        return formula instanceof Formula.Negation || formula instanceof Formula.Sum ? Binding.SUM : Binding.ATOM;
    }

    final String write(Formula formula, Binding least) {
        return binding(formula).compareTo(least) < 0 ? bracket(write(formula)) : write(formula);
    }

    final String write(Formula formula) {
        if (formula instanceof Formula.Whole whole) {
            return whole.value().toString();
        } else if (formula instanceof Formula.Name name) {
            return name(name.name());
        } else if (formula instanceof Formula.StartValue start) {
            return startValue(start);
        } else if (formula instanceof Formula.Sum sum) {
            return sum(sum.terms());
        } else if (formula instanceof Formula.Negation negation) {
            return minus() + write(negation.operand(), Binding.PRODUCT);
        } else if (formula instanceof Formula.Product product) {
            return product(product.factors());
        } else if (formula instanceof Formula.Quotient quotient) {
            return quotient(quotient);
        } else if (formula instanceof Formula.Power power) {
            return power(power);
        } else if (formula instanceof Formula.SquareRoot root) {
            return squareRoot(root.operand());
        } else if (formula instanceof Formula.RootSum sum) {
            return rootSum(sum);
        } else if (formula instanceof Formula.Expectation expectation) {
            return expectation(expectation.operand());
        }
        return formula instanceof Formula.CentralMoment moment ? centralMoment(moment) : imaginaryUnit();
    }

    private String sum(List<Formula> terms) {
        StringBuilder text = new StringBuilder(write(terms.get(0)));
        for (Formula term : terms.subList(1, terms.size())) {
            Formula size = term instanceof Formula.Negation negation ? negation.operand() : term;
            text.append(size == term ? " + " : " " + minus() + " ").append(write(size, Binding.PRODUCT));
        }
        return text.toString();
    }
}
