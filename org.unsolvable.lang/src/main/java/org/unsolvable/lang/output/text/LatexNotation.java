package org.unsolvable.lang.output.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.unsolvable.lang.report.formula.Binding;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Notation;

/** Formulas for LaTeX's mathematics mode, with amsmath and amssymb. */
final class LatexNotation extends Notation {
    private static final String GREEK_LETTERS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
    private static final List<String> GREEK_NAMES = List.of(
            ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi"
                            + " psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega")
                    .split(" "));
    private static final Pattern INDEXED = Pattern.compile("(\\p{L}+)(\\d+(?:_\\d+)*)");

    @Override
    protected String minus() {
        return "-";
    }

    @Override
    public String name(Formula.Name symbol) {
        String name = symbol.name();
        Matcher indexed = INDEXED.matcher(name);
        return indexed.matches()
                ? word(indexed.group(1)) + "_{" + indexed.group(2).replace('_', ',') + "}"
                : word(name);
    }

    private static String word(String word) {
        if (GREEK_NAMES.contains(word)) {
            return "\\" + word;
        }
        String letters = word.codePoints().mapToObj(LatexNotation::letter).collect(Collectors.joining());
        return word.length() == 1 ? letters.strip() : "\\mathit{" + letters + "}";
    }

    private static String letter(int c) {
        int greek = GREEK_LETTERS.indexOf(c);
        if (greek >= 0) {
            return "\\" + GREEK_NAMES.get(greek) + " ";
        } else if (c > 127) {
            return "\\text{" + Character.toString(c) + "}";
        }
        return Character.isLetterOrDigit(c) ? Character.toString(c) : "\\" + (char) c;
    }

    @Override
    protected String bracket(String inner) {
        return "\\left(" + inner + "\\right)";
    }

    @Override
    protected Binding binding(Formula formula) {
        if (formula instanceof Formula.RootSum) {
            return Binding.SUM;
        }
        boolean stacked = formula instanceof Formula.Quotient || formula instanceof Formula.SquareRoot;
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
        return "\\frac{" + write(quotient.numerator()) + "}{" + write(quotient.denominator()) + "}";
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
    public String centralMoment(Formula.CentralMoment moment) {
        return "c_{" + moment.order() + "}" + bracket(write(moment.operand()));
    }

    @Override
    public String equation(Equation equation) {
        String sign =
                switch (equation.relation()) {
                    case EQUAL -> " &= ";
                    case NOT_EQUAL -> " &\\neq ";
                    case LESS -> " &< ";
                    case LESS_OR_EQUAL -> " &\\le ";
                    case GREATER -> " &> ";
                    case GREATER_OR_EQUAL -> " &\\ge ";
                };
        return write(equation.left()) + sign + write(equation.right());
    }

    @Override
    public String pi(Formula.Pi pi) {
        return "\\pi";
    }

    @Override
    public String call(Formula.Call call) {
        String function =
                switch (call.function()) {
                    case SIN, COS, EXP -> "\\" + call.function().spelling();
                    case ACOS -> "\\arccos";
                    case ATAN -> "\\arctan";
                    case ERF -> "\\operatorname{erf}";
                };
        return function + bracket(write(call.argument()));
    }

    @Override
    public String wholeDivision(Formula.WholeDivision division) {
        return division.remainder()
                ? bracket(
                        write(division.dividend(), Binding.ATOM) + " \\bmod " + write(division.divisor(), Binding.ATOM))
                : "\\left\\lfloor " + write(new Formula.Quotient(division.dividend(), division.divisor()))
                        + " \\right\\rfloor";
    }
}
