package org.unsolvable.lang.output.text;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.NamedFunction;

/** A quotient that is others·log(argument)/(divisor·log(base)), for a whole base. People write that with the base as an index. */
record BasedLogarithm(List<Formula> others, Formula argument, BigInteger base, Formula divisor) {
    static Optional<BasedLogarithm> of(Formula formula) {
        if (!(formula instanceof Formula.Quotient quotient)) {
            return Optional.empty();
        }
        List<Formula> above = Formulas.factors(quotient.numerator());
        List<Formula> below = Formulas.factors(quotient.denominator());
        for (Formula bottom : below) {
            if (argumentOf(bottom).orElse(Formula.of(0)) instanceof Formula.Whole base
                    && base.value().compareTo(BigInteger.ONE) > 0) {
                return above.stream()
                        .filter(top -> argumentOf(top).isPresent())
                        .reduce((first, last) -> last)
                        .map(top -> new BasedLogarithm(
                                without(above, top),
                                argumentOf(top).orElseThrow(),
                                base.value(),
                                Formulas.product(without(below, bottom))));
            }
        }
        return Optional.empty();
    }

    static Optional<Formula> argumentOf(Formula formula) {
        return formula instanceof Formula.Call call && call.function() == NamedFunction.LOG
                ? Optional.of(call.argument())
                : Optional.empty();
    }

    private static List<Formula> without(List<Formula> factors, Formula one) {
        List<Formula> rest = new ArrayList<>(factors);
        rest.remove(one);
        return List.copyOf(rest);
    }

    boolean hasDivisor() {
        return !divisor.equals(Formula.of(1));
    }

    /** Whether it is the logarithm and no more. */
    static boolean isAlone(Formula formula) {
        return of(formula)
                .filter(found -> found.others.isEmpty() && !found.hasDivisor())
                .isPresent();
    }

    /** Such as log₂. */
    String name() {
        StringBuilder name = new StringBuilder("log");
        base.toString().chars().forEach(digit -> name.append((char) ('₀' + digit - '0')));
        return name.toString();
    }
}
