package org.unsolvable.lang.output.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.report.formula.Binding;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.Measure;
import org.unsolvable.lang.report.formula.Notation;

/** Formulas for LaTeX's mathematics mode, with amsmath and amssymb. */
final class LatexNotation extends Notation {
    /** In characters of source. TeX fails on a line of some thousand terms, and a page holds far fewer. */
    private static final int LONGEST_ROW = 110;

    private final LatexNames names;

    LatexNotation(LatexNames names) {
        this.names = names;
    }

    /** The names that a formula needs spellings for. The number π counts, since a name may look like it. */
    static Stream<String> namesIn(Formula formula) {
        return Formulas.parts(formula).stream()
                .flatMap(part -> part.equals(new Formula.Pi())
                        ? Stream.of("pi")
                        : Formulas.name(part)
                                .filter(name -> Decimals.parts(name).isEmpty())
                                .stream());
    }

    @Override
    protected String minus() {
        return "-";
    }

    @Override
    public String name(Formula.Name symbol) {
        return Decimals.parts(symbol.name())
                .map(number -> {
                    String digits =
                            number.group(1) + (number.group(2) == null ? "" : " \\cdot 10^{" + number.group(2) + "}");
                    return symbol.name().startsWith("(") ? bracket(digits) : digits;
                })
                .orElseGet(() -> names.of(symbol.name()));
    }

    /** One comparison, or a lower and an upper bound on one quantity as a chain. */
    Optional<String> conditions(List<Equation> bounds) {
        if (bounds.size() == 2) {
            Equation lower = bounds.get(0);
            return Optional.of(
                    write(lower.right()) + " " + sign(lower.relation().reversed()) + comparison(bounds.get(1)));
        }
        return bounds.stream().findFirst().map(this::comparison);
    }

    @Override
    protected String bracket(String inner) {
        return "\\left(" + inner + "\\right)";
    }

    @Override
    protected Binding binding(Formula formula) {
        if (formula instanceof Formula.RootSum || formula instanceof Formula.Series) {
            return Binding.SUM;
        }
        boolean stacked = formula instanceof Formula.Quotient
                || formula instanceof Formula.SquareRoot
                || formula instanceof Formula.Combinatorial;
        return stacked ? Binding.POWER : super.binding(formula);
    }

    @Override
    public String product(Formula.Product product) {
        List<Formula> factors = product.factors();
        StringBuilder text = new StringBuilder();
        for (Formula factor : factors) {
            String next = write(factor, Binding.POWER);
            if (!text.isEmpty()) {
                text.append(Character.isDigit(next.charAt(0)) || next.startsWith("\\frac") ? " \\cdot " : " ");
            }
            text.append(next);
        }
        return text.toString();
    }

    @Override
    public String quotient(Formula.Quotient quotient) {
        return BasedLogarithm.of(quotient)
                .map(this::logarithm)
                .orElseGet(() -> fraction(write(quotient.numerator()), quotient.denominator()));
    }

    private String logarithm(BasedLogarithm log) {
        String above = (log.others().isEmpty() ? "" : write(Formulas.product(log.others()), Binding.PRODUCT) + " ")
                + "\\log_{" + log.base() + "}" + bracket(write(log.argument()));
        return log.hasDivisor() ? fraction(above, log.divisor()) : above;
    }

    private String fraction(String above, Formula below) {
        return "\\frac{" + above + "}{" + write(below) + "}";
    }

    @Override
    public String power(Formula.Power power) {
        return write(power.base(), Binding.ATOM) + "^{" + write(power.exponent()) + "}";
    }

    @Override
    public String squareRoot(Formula.SquareRoot root) {
        return "\\sqrt{" + write(root.operand()) + "}";
    }

    @Override
    public String imaginaryUnit(Formula.ImaginaryUnit unit) {
        return "\\mathrm{i}";
    }

    @Override
    public String rootSum(Formula.RootSum sum) {
        return "\\sum_{" + write(sum.polynomial()) + " = 0} " + write(sum.summand(), Binding.PRODUCT);
    }

    @Override
    public String expectation(Formula.Expectation expectation) {
        return "\\mathbb{E}" + bracket(write(expectation.operand()));
    }

    @Override
    protected String measureName(String name, String order) {
        if (order.isEmpty()) {
            return name.equals("P") ? "\\mathbb{P}" : "\\operatorname{" + name + "}";
        }
        return (name.equals("k") ? "\\kappa" : name) + "_{" + order + "}";
    }

    @Override
    protected String derivative(Measure.Derivative derivative) {
        return "\\frac{\\partial " + write(derivative.operand()) + "}{\\partial " + write(derivative.parameter()) + "}";
    }

    @Override
    protected String junction(boolean all, List<String> operands) {
        return operands.isEmpty() ? all ? "\\top" : "\\bot" : String.join(all ? " \\land " : " \\lor ", operands);
    }

    @Override
    protected String comparison(Equation equation) {
        return write(equation.left()) + " " + sign(equation.relation()) + write(equation.right());
    }

    @Override
    public String equation(Equation equation) {
        String sign = sign(equation.relation());
        String left = rows(equation.left());
        return (left.contains("\n") ? "&" + left + " " : left + " &") + sign + rows(equation.right());
    }

    /** A long sum is broken between its terms. */
    private String rows(Formula side) {
        if (!(side instanceof Formula.Sum sum)) {
            return write(side);
        }
        StringBuilder text = new StringBuilder(write(sum.terms().get(0)));
        int rowStart = 0;
        for (Formula term : sum.terms().subList(1, sum.terms().size())) {
            // Written after a zero, so that the term gets the sign and brackets that it has within a sum.
            String next = write(new Formula.Sum(List.of(Formula.of(0), term))).substring(1);
            if (text.length() - rowStart + next.length() > LONGEST_ROW) {
                text.append(" \\\\\n    &\\quad");
                rowStart = text.length();
            }
            text.append(next);
        }
        return text.toString();
    }

    @Override
    public String pi(Formula.Pi pi) {
        return names.of("pi");
    }

    @Override
    public String call(Formula.Call call) {
        String argument = write(call.argument());
        return switch (call.function()) {
            case SIN, COS, EXP, LOG -> "\\" + call.function().spelling() + bracket(argument);
            case ACOS -> "\\arccos" + bracket(argument);
            case ATAN -> "\\arctan" + bracket(argument);
            case ERF -> "\\operatorname{erf}" + bracket(argument);
            case ABS -> "\\left|" + argument + "\\right|";
            case FLOOR -> "\\left\\lfloor " + argument + " \\right\\rfloor";
        };
    }

    @Override
    public String ceiling(Formula.Ceiling ceiling) {
        return "\\left\\lceil " + write(ceiling.operand()) + " \\right\\rceil";
    }

    @Override
    public String combinatorial(Formula.Combinatorial product) {
        List<Formula> a = product.arguments();
        return switch (product.kind()) {
            case FACTORIAL -> write(a.get(0), Binding.ATOM) + "!";
            case BINOMIAL -> "\\binom{" + write(a.get(0)) + "}{" + write(a.get(1)) + "}";
            case RF -> write(a.get(0), Binding.ATOM) + "^{\\overline{" + write(a.get(1)) + "}}";
        };
    }

    @Override
    public String series(Formula.Series series) {
        return "\\sum_{" + names.of(series.index()) + " = " + write(series.first()) + "}^{" + write(series.last())
                + "} " + write(series.summand(), Binding.PRODUCT);
    }

    @Override
    public String bivariate(Formula.Bivariate call) {
        return "\\" + call.kind().spelling() + bracket(write(call.first()) + ", " + write(call.second()));
    }

    @Override
    public String infinity(Formula.Infinity infinity) {
        return "\\infty";
    }

    @Override
    public String wholeDivision(Formula.WholeDivision division) {
        return division.remainder()
                ? bracket(
                        write(division.dividend(), Binding.ATOM) + " \\bmod " + write(division.divisor(), Binding.ATOM))
                : "\\left\\lfloor " + write(new Formula.Quotient(division.dividend(), division.divisor()))
                        + " \\right\\rfloor";
    }

    private static String sign(Relation relation) {
        return switch (relation) {
            case EQUAL -> "= ";
            case NOT_EQUAL -> "\\neq ";
            case LESS -> "< ";
            case LESS_OR_EQUAL -> "\\le ";
            case GREATER -> "> ";
            case GREATER_OR_EQUAL -> "\\ge ";
        };
    }
}
