package org.unsolvable.lang.report.order;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.SourceNotation;

/** Finds the sums of multiples of inputs that have both signs. Such a sum can be far smaller than its terms, so it stays whole. */
final class Differences {
    private Differences() {}

    /** A number times an input. */
    record Multiple(Exponent times, Formula input) {
        static Optional<Multiple> of(Formula term) {
            List<Formula> inputs = Formulas.parts(term).stream()
                    .filter(part -> Formulas.name(part).isPresent())
                    .toList();
            if (inputs.size() != 1) {
                return Optional.empty();
            }
            Formula ratio = Formulas.fraction(List.of(term), List.of());
            Formula size = ratio instanceof Formula.Negation negation ? negation.operand() : ratio;
            boolean isLinear = Formulas.factors(size instanceof Formula.Quotient quotient ? quotient.numerator() : size)
                    .contains(inputs.get(0));
            Formula number = Formulas.replace(
                    ratio, part -> Optional.of(Formula.of(1)).filter(one -> part.equals(inputs.get(0))));
            return Exponent.of(Formulas.fraction(List.of(number), List.of()))
                    .filter(any -> isLinear)
                    .map(times -> new Multiple(times, inputs.get(0)));
        }
    }

    /** The sum, scaled so that its least coefficient is 1. Empty unless it has both signs. */
    static Optional<Formula> of(List<Multiple> multiples) {
        List<Multiple> sorted = multiples.stream()
                .sorted(Comparator.<Multiple>comparingInt(one -> -one.times().signum())
                        .thenComparing(one -> SourceNotation.of(one.input())))
                .toList();
        if (sorted.isEmpty()
                || sorted.get(0).times().signum() <= 0
                || sorted.get(sorted.size() - 1).times().signum() >= 0) {
            return Optional.empty();
        }
        Exponent unit = sorted.stream()
                .map(one -> one.times().abs())
                .filter(size -> size.signum() > 0)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        return Optional.of(
                Formulas.sum(sorted.stream().map(one -> scaled(one, unit)).toList()));
    }

    private static Formula scaled(Multiple multiple, Exponent unit) {
        Exponent times = multiple.times().times(new Exponent(unit.denominator(), unit.numerator()));
        Formula size = Formulas.fraction(
                List.of(new Formula.Whole(times.numerator().abs()), multiple.input()),
                List.of(new Formula.Whole(times.denominator())));
        return times.signum() < 0 ? Formulas.negated(size) : size;
    }
}
