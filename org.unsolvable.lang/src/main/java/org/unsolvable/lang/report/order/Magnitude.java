package org.unsolvable.lang.report.order;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.NamedFunction;

/** A bound, up to a constant factor, on a number that is not negative: the sum of terms, of which none covers another. */
record Magnitude(List<OrderTerm> terms) {
    static final Magnitude ZERO = new Magnitude(List.of());
    static final Magnitude ONE = new Magnitude(List.of(OrderTerm.ONE));

    static Magnitude of(OrderFactor factor, Exponent exponent) {
        return new Magnitude(List.of(new OrderTerm(Map.of(factor, exponent))));
    }

    private static Magnitude of(Stream<OrderTerm> all) {
        List<OrderTerm> kept = new ArrayList<>();
        all.forEachOrdered(term -> {
            if (kept.stream().noneMatch(term::isCoveredBy)) {
                kept.removeIf(old -> old.isCoveredBy(term));
                kept.add(term);
            }
        });
        return new Magnitude(List.copyOf(kept));
    }

    boolean isZero() {
        return terms.isEmpty();
    }

    /** 1, unless it is zero. */
    Magnitude unit() {
        return isZero() ? ZERO : ONE;
    }

    Magnitude plus(Magnitude other) {
        return of(Stream.concat(terms.stream(), other.terms.stream()));
    }

    Magnitude times(Magnitude other) {
        return of(terms.stream().flatMap(term -> other.terms.stream().map(term::times)));
    }

    /** For a positive exponent. A sum is at most a constant times its largest term. */
    Magnitude power(Exponent exponent) {
        return of(terms.stream().map(term -> term.power(exponent)));
    }

    Magnitude least(Magnitude other) {
        if (isCoveredBy(other) || other.isCoveredBy(this)) {
            return isCoveredBy(other) ? this : other;
        } else if (equals(ONE) || other.equals(ONE)) {
            return ONE;
        }
        return applied(new Formula.Bivariate(Formula.Bivariate.Kind.MIN, formula(), other.formula()), plus(other));
    }

    private boolean isCoveredBy(Magnitude other) {
        return terms.stream().allMatch(term -> other.terms.stream().anyMatch(term::isCoveredBy));
    }

    /** Of the positive part of the logarithm. */
    Magnitude logarithm() {
        List<OrderFactor> factors = factors().distinct().toList();
        if (factors.isEmpty()) {
            return unit();
        }
        boolean isPower = factors.size() == 1 && factors.get(0).isAtLeastOne();
        return applied(
                new Formula.Call(NamedFunction.LOG, isPower ? factors.get(0).formula() : formula()), this);
    }

    /** A function that grows with its arguments. The 1 stands for what they have lost in {@link #formula}. */
    static Magnitude applied(Formula function, Magnitude arguments) {
        boolean grows = arguments.factors().allMatch(factor -> factor.kind() == OrderFactor.Kind.GROWING);
        return of(new OrderFactor(function, grows ? OrderFactor.Kind.GROWING : OrderFactor.Kind.LARGE), Exponent.ONE)
                .plus(ONE);
    }

    private Stream<OrderFactor> factors() {
        return terms.stream().flatMap(term -> term.powers().keySet().stream());
    }

    /** Without a constant term. Beside other terms, a difference is written with its bars, lest it seem to cancel them. */
    Formula formula() {
        List<Formula> shown = terms.stream()
                .filter(term -> !term.equals(OrderTerm.ONE))
                .map(OrderTerm::formula)
                .distinct()
                .toList();
        if (shown.size() < 2) {
            return shown.isEmpty() ? Formula.of(1) : shown.get(0);
        }
        return Formulas.sum(shown.stream()
                .map(term -> term instanceof Formula.Sum ? new Formula.Call(NamedFunction.ABS, term) : term)
                .toList());
    }
}
