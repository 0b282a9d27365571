package org.unsolvable.lang.ir.symbols;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.unsolvable.lang.math.algebra.Factors;
import org.unsolvable.lang.math.algebra.Gcd;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.budget.StopCause;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.formula.Formula;

/** What some results divide by. A factor that holds a parameter is assumed not to be zero; any other is checked. */
final class Divisors {
    private static final int MOST_FACTORED_DEGREE = 4;

    /** Functions such as floor(a) and max(a, 1) are flat below 1, and gcd needs whole numbers. */
    private static final List<UnaryOperator<BigDecimal>> TRIAL_VALUES = List.of(
            UnaryOperator.identity(),
            general -> BigDecimal.valueOf(12L * general.movePointRight(2).intValue()),
            general -> BigDecimal.valueOf(12L * general.movePointRight(2).intValue() + 1));

    private final ScalarSymbols symbols;
    private final Map<Polynomial<Rational>, Map<Polynomial<Rational>, Integer>> factored = new HashMap<>();
    private final Set<Polynomial<Rational>> assumed = new LinkedHashSet<>();

    /** Those of them that something was divided by outside {@link #apart}. */
    private final Set<Polynomial<Rational>> general = new LinkedHashSet<>();

    private Set<Polynomial<Rational>> current = general;

    Divisors(ScalarSymbols symbols) {
        this.symbols = symbols;
    }

    static Stopped coincidence() {
        return new Stopped(StopCause.DIVISOR_MAY_BE_ZERO);
    }

    /** Notes that a result divides by this, and gives its factors. */
    Map<Polynomial<Rational>, Integer> add(Polynomial<Rational> divisor) {
        if (divisor.isConstant()) {
            return Map.of();
        }
        Map<Polynomial<Rational>, Integer> found = factored.computeIfAbsent(divisor.monic(), monic -> {
            Map<Polynomial<Rational>, Integer> factors = factors(monic);
            factors.keySet().stream()
                    .filter(factor -> !assumed.contains(factor) && needsAssumption(factor))
                    .forEach(assumed::add);
            return factors;
        });
        found.keySet().stream().filter(assumed::contains).forEach(current::add);
        return found;
    }

    <T> T apart(Set<Polynomial<Rational>> own, Supplier<T> writing) {
        Set<Polynomial<Rational>> outer = current;
        current = own;
        try {
            return writing.get();
        } finally {
            current = outer;
        }
    }

    Set<Polynomial<Rational>> general() {
        return general;
    }

    /** Denominators are mostly products of earlier ones. */
    private Map<Polynomial<Rational>, Integer> factors(Polynomial<Rational> monic) {
        Map<Polynomial<Rational>, Integer> found = new LinkedHashMap<>();
        Polynomial<Rational> rest = monic;
        for (Polynomial<Rational> known : assumed) {
            for (var quotient = rest.dividedBy(known); quotient.isPresent(); quotient = rest.dividedBy(known)) {
                found.merge(known, 1, Integer::sum);
                rest = quotient.get();
            }
        }
        Polynomial<Rational> common = Polynomial.of(Gcd.commonMonomial(rest), Rational.ONE);
        Polynomial<Rational> core = Gcd.cancel(rest, common);
        // Nobody wants 1 − exp(1) as a product of cyclotomic polynomials in exp(1/20).
        if (core.degree() > MOST_FACTORED_DEGREE
                && core.variables().stream().allMatch(symbols.calls()::isExponential)) {
            found.put(core, 1);
            rest = common;
        }
        found.putAll(Factors.roughly(rest));
        return found;
    }

    private boolean needsAssumption(Polynomial<Rational> factor) {
        long unknown = factor.variables().stream()
                .filter(symbols.constants()::isUnknown)
                .count();
        if (!factor.holds(symbols::isConstant) || unknown == 1) {
            return true;
        } else if (factor.size() == 1 && factor.holds(symbols.calls()::isExponential)) {
            return false;
        }
        Formula formula = new FormulaWriter(symbols).scalar(Scalar.of(factor));
        Set<String> parameters = new HashSet<>();
        boolean nonZero = TRIAL_VALUES.stream()
                .anyMatch(trial -> symbols.constants()
                        .evaluate(formula, name -> {
                            parameters.add(name);
                            return Optional.of(trial.apply(Constants.generalValue(name)));
                        })
                        .isPresent());
        if (!nonZero) {
            throw coincidence();
        }
        return !parameters.isEmpty();
    }

    Set<Polynomial<Rational>> assumed() {
        return assumed;
    }
}
