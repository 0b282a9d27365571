package org.unsolvable.lang.report.formula;

import java.util.List;
import java.util.stream.Collectors;

/** Places the brackets and signs of a formula; a subclass says how each other kind looks. */
public abstract class Notation implements Formula.Visitor<String> {
    protected abstract String minus();

    public abstract String equation(Equation equation);

    protected String bracket(String inner) {
        return "(" + inner + ")";
    }

    protected Binding binding(Formula formula) {
        return Binding.of(formula);
    }

    public final String write(Formula formula) {
        return formula.accept(this);
    }

    protected final String write(Formula formula, Binding least) {
        return binding(formula).compareTo(least) < 0 ? bracket(write(formula)) : write(formula);
    }

    /** With commas between them, and brackets around. */
    protected final String arguments(List<Formula> formulas) {
        return bracket(formulas.stream().map(this::write).collect(Collectors.joining(", ")));
    }

    @Override
    public String whole(Formula.Whole whole) {
        return whole.value().toString();
    }

    @Override
    public String startValue(Formula.StartValue startValue) {
        return name(new Formula.Name(startValue.symbol()));
    }

    @Override
    public String negation(Formula.Negation negation) {
        return minus() + write(negation.operand(), Binding.PRODUCT);
    }

    @Override
    public String quotient(Formula.Quotient quotient) {
        return write(quotient.numerator(), Binding.PRODUCT) + "/" + write(quotient.denominator(), Binding.POWER);
    }

    @Override
    public String sum(Formula.Sum sum) {
        StringBuilder text = new StringBuilder(write(sum.terms().get(0)));
        for (Formula term : sum.terms().subList(1, sum.terms().size())) {
            Formula size = term instanceof Formula.Negation negation ? negation.operand() : term;
            text.append(size == term ? " + " : " " + minus() + " ").append(write(size, Binding.PRODUCT));
        }
        return text.toString();
    }

    @Override
    public final String statistic(Formula.Statistic statistic) {
        return statistic.measure().accept(new MeasureText(this));
    }

    /** Such as Var, or c with the order 3. */
    protected String measureName(String name, String order) {
        return name + order;
    }

    protected String derivative(Measure.Derivative derivative) {
        return measureName("d", "") + bracket(write(derivative.operand()) + ", " + write(derivative.parameter()));
    }

    /** A comparison within a probability. */
    protected String comparison(Equation equation) {
        return equation(equation);
    }

    protected String junction(boolean all, List<String> operands) {
        return operands.isEmpty() ? String.valueOf(all) : String.join(all ? " && " : " || ", operands);
    }
}
