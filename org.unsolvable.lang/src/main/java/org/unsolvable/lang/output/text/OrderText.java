package org.unsolvable.lang.output.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.order.GrowthOrder;

/** An order of growth as it is written on paper: O(N log N). */
final class OrderText {
    private OrderText() {}

    static String of(GrowthOrder order, PeopleNotation notation) {
        List<Formula> terms = order.formula() instanceof Formula.Sum sum
                        && sum.terms().stream().noneMatch(Formula.Negation.class::isInstance)
                ? sum.terms()
                : List.of(order.formula());
        return terms.stream().map(term -> term(term, notation)).collect(Collectors.joining(" + ", "O(", ")"));
    }

    /** The logarithms of names come last, where they need no brackets. */
    private static String term(Formula term, PeopleNotation notation) {
        List<Formula> factors = Formulas.factors(term);
        List<String> logarithms = factors.stream()
                .flatMap(factor -> logarithm(factor, notation).stream())
                .toList();
        if (logarithms.isEmpty()) {
            return notation.text(term);
        }
        List<Formula> others = factors.stream()
                .filter(factor -> logarithm(factor, notation).isEmpty())
                .toList();
        return (others.isEmpty() ? "" : notation.factor(Formulas.product(others)) + " ") + String.join(" ", logarithms);
    }

    private static Optional<String> logarithm(Formula factor, PeopleNotation notation) {
        Formula word = new Formula.Name("log");
        boolean isPower = factor instanceof Formula.Power power && power.exponent() instanceof Formula.Whole;
        Formula base = isPower ? ((Formula.Power) factor).base() : factor;
        Formula function = isPower ? new Formula.Power(word, ((Formula.Power) factor).exponent()) : word;
        return BasedLogarithm.argumentOf(base)
                .filter(argument -> Formulas.name(argument).isPresent())
                .map(argument -> notation.text(function) + " " + notation.text(argument));
    }
}
