package org.unsolvable.lang.output.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.unsolvable.lang.report.formula.Binding;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;

/**
 * Writes a comparison with no operators but those of whole numbers: powers become products, and denominators are
 * multiplied out. It declines every other kind of formula.
 */
record WholeNumberText(Arithmetic arithmetic, Function<Formula, Optional<String>> names) {
    private static final BigInteger HIGHEST_POWER = BigInteger.valueOf(64);

    /** The numbers of the language. */
    enum Arithmetic {
        /** C's integers, whose {@code /} and {@code %} round towards zero. */
        TRUNCATING,
        /** Dafny's integers, which round down for a positive divisor. */
        EUCLIDEAN,
        /** Dafny's reals, which mix with no integer. Each name is converted, so that it may have either type. */
        REAL
    }

    /** {@code text} over {@code denominator}, which is positive. */
    private record Part(String text, Binding binding, BigInteger denominator) {
        static Part of(String text, Binding binding) {
            return new Part(text, binding, BigInteger.ONE);
        }

        String at(Binding least) {
            return binding.compareTo(least) < 0 ? "(" + text + ")" : text;
        }
    }

    private Part over(Part part, BigInteger common) {
        BigInteger factor = common.divide(part.denominator());
        if (factor.equals(BigInteger.ONE)) {
            return part;
        }
        return part.text().matches("\\d+(\\.0)?")
                ? new Part(number(factor.multiply(new BigDecimal(part.text()).toBigInteger())), part.binding(), common)
                : new Part(number(factor) + "*" + part.at(Binding.PRODUCT), Binding.PRODUCT, common);
    }

    private String number(BigInteger value) {
        return arithmetic == Arithmetic.REAL ? value + ".0" : value.toString();
    }

    Optional<String> of(Equation equation) {
        String sign = " " + ExpressionText.sign(equation.relation()) + " ";
        if (arithmetic == Arithmetic.TRUNCATING
                && equation.relation().holds(1) == equation.relation().holds(-1)
                && equation.left() instanceof Formula.WholeDivision division
                && division.remainder()
                && equation.right() instanceof Formula.Whole rest) {
            // Whether a number is a multiple does not depend on how division rounds.
            Formula multiple = rest.value().signum() == 0
                    ? division.dividend()
                    : new Formula.Sum(List.of(division.dividend(), new Formula.Negation(rest)));
            return positive(division.divisor())
                    .filter(by -> rest.value().compareTo(by) < 0)
                    .flatMap(by -> whole(multiple).map(part -> part.at(Binding.ATOM) + " % " + by + sign + "0"));
        }
        return all(List.of(equation.left(), equation.right()))
                .map(this::overOneDenominator)
                .map(sides -> sides.get(0).text() + sign + sides.get(1).text());
    }

    private Optional<List<Part>> all(List<Formula> formulas) {
        return Optional.of(formulas.stream()
                        .flatMap(formula -> part(formula).stream())
                        .toList())
                .filter(parts -> parts.size() == formulas.size());
    }

    private List<Part> overOneDenominator(List<Part> parts) {
        BigInteger common = parts.stream()
                .map(Part::denominator)
                .reduce(BigInteger.ONE, (a, b) -> a.multiply(b).divide(a.gcd(b)));
        return parts.stream().map(part -> over(part, common)).toList();
    }

    private Optional<Part> whole(Formula formula) {
        return part(formula).filter(part -> part.denominator().equals(BigInteger.ONE));
    }

    private static Optional<BigInteger> positive(Formula formula) {
        if (formula instanceof Formula.Power power) {
            return positive(power.base()).flatMap(base -> exponent(power).map(base::pow));
        }
        return formula instanceof Formula.Whole whole && whole.value().signum() > 0
                ? Optional.of(whole.value())
                : Optional.empty();
    }

    private static Optional<Integer> exponent(Formula.Power power) {
        return positive(power.exponent())
                .filter(value -> value.compareTo(HIGHEST_POWER) <= 0)
                .map(BigInteger::intValue);
    }

    private Optional<Part> part(Formula formula) {
        if (formula instanceof Formula.Whole whole) {
            return Optional.of(Part.of(number(whole.value()), Binding.ATOM));
        } else if (formula instanceof Formula.Name || formula instanceof Formula.StartValue) {
            return names.apply(formula)
                    .map(name ->
                            Part.of(arithmetic == Arithmetic.REAL ? "(" + name + " as real)" : name, Binding.ATOM));
        } else if (formula instanceof Formula.Negation negation) {
            return part(negation.operand())
                    .map(part -> new Part("-" + part.at(Binding.PRODUCT), Binding.SUM, part.denominator()));
        } else if (formula instanceof Formula.Sum sum) {
            return sum(sum.terms());
        } else if (formula instanceof Formula.Product product) {
            return product(product.factors());
        } else if (formula instanceof Formula.Power power) {
            return positive(power)
                    .map(value -> Part.of(number(value), Binding.ATOM))
                    .or(() -> exponent(power).flatMap(times -> product(Collections.nCopies(times, power.base()))));
        } else if (formula instanceof Formula.Quotient quotient) {
            return positive(quotient.denominator())
                    .flatMap(by -> part(quotient.numerator())
                            .map(part -> new Part(
                                    part.text(),
                                    part.binding(),
                                    part.denominator().multiply(by))));
        } else if (formula instanceof Formula.WholeDivision division) {
            return positive(division.divisor())
                    .flatMap(by -> whole(division.dividend())
                            .map(part -> divided(part.at(Binding.ATOM), by, division.remainder())));
        }
        return Optional.empty();
    }

    private Optional<Part> sum(List<Formula> terms) {
        List<Formula> sizes = terms.stream()
                .map(term -> term instanceof Formula.Negation negation ? negation.operand() : term)
                .toList();
        return all(sizes).map(this::overOneDenominator).map(parts -> {
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < parts.size(); i++) {
                boolean minus = terms.get(i) instanceof Formula.Negation;
                text.append(i == 0 ? minus ? "-" : "" : minus ? " - " : " + ")
                        .append(parts.get(i).at(i == 0 && !minus ? Binding.SUM : Binding.PRODUCT));
            }
            return new Part(text.toString(), Binding.SUM, parts.get(0).denominator());
        });
    }

    private Optional<Part> product(List<Formula> factors) {
        return all(factors)
                .map(parts -> new Part(
                        parts.stream().map(part -> part.at(Binding.PRODUCT)).collect(Collectors.joining("*")),
                        Binding.PRODUCT,
                        parts.stream().map(Part::denominator).reduce(BigInteger.ONE, BigInteger::multiply)));
    }

    /** It binds as loosely as a sum, so that a product has it in brackets. */
    private Part divided(String dividend, BigInteger by, boolean remainder) {
        String form =
                switch (arithmetic) {
                    case TRUNCATING ->
                        remainder ? "(%1$s %% %2$s + %2$s) %% %2$s" : "(%1$s - (%1$s %% %2$s + %2$s) %% %2$s) / %2$s";
                    case EUCLIDEAN -> remainder ? "%s %% %s" : "%s / %s";
                    case REAL -> (remainder ? "%1$s - %2$s*" : "") + "((%1$s / %2$s).Floor as real)";
                };
        return Part.of(form.formatted(dividend, number(by)), Binding.SUM);
    }
}
