package org.unsolvable.lang.report.formula;

import java.util.List;
import java.util.stream.Collectors;

/** Writes a formula in the language's own syntax. */
public final class SourceNotation extends Notation {
    private static final SourceNotation RESULT = new SourceNotation(false);
    private static final SourceNotation CLAIM = new SourceNotation(true);

    private final boolean claim;

    private SourceNotation(boolean claim) {
        this.claim = claim;
    }

    public static String of(Formula formula) {
        return RESULT.write(formula);
    }

    public static String of(Equation equation) {
        return RESULT.equation(equation);
    }

    public static String ofClaim(Clause clause) {
        return clause.alternatives().stream().map(CLAIM::equation).collect(Collectors.joining(" || "));
    }

    /** With {@code x(0)} for start values, as a claim has them. */
    public static String ofClaim(Formula formula) {
        return CLAIM.write(formula);
    }

    @Override
    protected String minus() {
        return "-";
    }

    @Override
    public String equation(Equation equation) {
        String sign =
                switch (equation.relation()) {
                    case EQUAL -> " == ";
                    case NOT_EQUAL -> " /= ";
                    case LESS -> " < ";
                    case LESS_OR_EQUAL -> " <= ";
                    case GREATER -> " > ";
                    case GREATER_OR_EQUAL -> " >= ";
                };
        return side(equation.left()) + sign + side(equation.right());
    }

    private String side(Formula formula) {
        return claim && formula instanceof Formula.WholeDivision division ? bare(division) : write(formula);
    }

    private String bare(Formula.WholeDivision division) {
        return write(division.dividend(), Binding.ATOM)
                + (division.remainder() ? " mod " : " div ")
                + write(division.divisor(), Binding.ATOM);
    }

    @Override
    public String name(Formula.Name name) {
        return name.name();
    }

    @Override
    public String startValue(Formula.StartValue startValue) {
        return claim ? startValue.variable() + "(0)" : startValue.symbol();
    }

    @Override
    public String product(Formula.Product product) {
        return product.factors().stream()
                .map(factor -> write(factor, Binding.POWER))
                .collect(Collectors.joining("*"));
    }

    @Override
    public String power(Formula.Power power) {
        return write(power.base(), Binding.ATOM) + "**" + write(power.exponent(), Binding.ATOM);
    }

    @Override
    public String squareRoot(Formula.SquareRoot squareRoot) {
        return "sqrt" + bracket(write(squareRoot.operand()));
    }

    @Override
    public String imaginaryUnit(Formula.ImaginaryUnit imaginaryUnit) {
        return "I";
    }

    @Override
    public String pi(Formula.Pi pi) {
        return "pi";
    }

    @Override
    public String call(Formula.Call call) {
        return (claim ? call.function().spelling() : call.function().inSympy()) + bracket(write(call.argument()));
    }

    @Override
    public String rootSum(Formula.RootSum rootSum) {
        return "RootSum(" + write(rootSum.polynomial()) + ", Lambda(" + rootSum.root() + ", " + write(rootSum.summand())
                + "))";
    }

    @Override
    public String expectation(Formula.Expectation expectation) {
        return "E" + bracket(write(expectation.operand()));
    }

    @Override
    public String ceiling(Formula.Ceiling ceiling) {
        return "ceiling" + bracket(write(ceiling.operand()));
    }

    @Override
    public String combinatorial(Formula.Combinatorial product) {
        return product.kind().spelling() + arguments(product.arguments());
    }

    @Override
    public String series(Formula.Series series) {
        return "Sum"
                + bracket(write(series.summand()) + ", "
                        + arguments(List.of(new Formula.Name(series.index()), series.first(), series.last())));
    }

    @Override
    public String bivariate(Formula.Bivariate call) {
        return (claim ? call.kind().spelling() : call.kind().inSympy())
                + bracket(write(call.first()) + ", " + write(call.second()));
    }

    @Override
    public String infinity(Formula.Infinity infinity) {
        return "oo";
    }

    @Override
    public String wholeDivision(Formula.WholeDivision division) {
        if (claim) {
            return bracket(bare(division));
        }
        return division.remainder()
                ? "mod" + bracket(write(division.dividend()) + ", " + write(division.divisor()))
                : "floor" + bracket(write(new Formula.Quotient(division.dividend(), division.divisor())));
    }
}
