package org.unsolvable.lang.output.text;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.unsolvable.lang.report.formula.Formula;

/** Questions about the shape of a formula. */
public final class Formulas {
    private Formulas() {}

    /** The formula and all below it, from left to right. */
    public static List<Formula> parts(Formula formula) {
        List<Formula> found = new ArrayList<>();
        collect(formula, found);
        return found;
    }

    /** Its names and start symbols, in order of first use. */
    public static Set<String> names(Formula formula) {
        Set<String> names = new LinkedHashSet<>();
        parts(formula).forEach(part -> name(part).ifPresent(names::add));
        return names;
    }

    static Optional<String> name(Formula formula) {
        if (formula instanceof Formula.StartValue start) {
            return Optional.of(start.symbol());
        }
        return formula instanceof Formula.Name name ? Optional.of(name.name()) : Optional.empty();
    }

    private static void collect(Formula formula, List<Formula> found) {
        found.add(formula);
        operands(formula).forEach(operand -> collect(operand, found));
    }

    private static List<Formula> operands(Formula formula) {
        if (formula instanceof Formula.Sum sum) {
            return sum.terms();
        } else if (formula instanceof Formula.Product product) {
            return product.factors();
        } else if (formula instanceof Formula.Quotient quotient) {
            return List.of(quotient.numerator(), quotient.denominator());
        } else if (formula instanceof Formula.Power power) {
            return List.of(power.base(), power.exponent());
        } else if (formula instanceof Formula.RootSum sum) {
            return List.of(sum.polynomial(), sum.summand());
        } else if (formula instanceof Formula.Negation negation) {
            return List.of(negation.operand());
        } else if (formula instanceof Formula.SquareRoot root) {
            return List.of(root.operand());
        } else if (formula instanceof Formula.Expectation expectation) {
            return List.of(expectation.operand());
        }
        return formula instanceof Formula.CentralMoment moment ? List.of(moment.operand()) : List.of();
    }
}
