package org.unsolvable.lang.math.entailment;

import java.util.HashMap;
import java.util.Map;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.interval.Interval;
import org.unsolvable.lang.math.interval.SymbolBounds;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.budget.Budget;

/** Moves each symbol that has a bound to where that is zero. The signs of a polynomial's coefficients may then tell its own. */
public final class Orthant {
    private Orthant() {}

    /** Whether one of the facts can't hold within the bounds that the others give. */
    public static boolean refutes(Fact facts, Budget budget) {
        SymbolBounds bounds = new SymbolBounds(symbol -> false);
        bounds.assume(facts);
        Map<Integer, Polynomial<Rational>> moved = new HashMap<>();
        facts.variables()
                .forEach(symbol -> bounds.of(symbol)
                        .low()
                        .map(low -> Polynomial.of(low).plus(Polynomials.variable(symbol)))
                        .or(() -> bounds.of(symbol)
                                .high()
                                .map(high -> Polynomial.of(high).minus(Polynomials.variable(symbol))))
                        .ifPresent(value -> moved.put(symbol, value)));
        Interval notNegative = Interval.ANY.atLeast(Rational.ZERO, false);
        return !moved.isEmpty()
                && facts.conjuncts().stream()
                        .anyMatch(fact -> fact instanceof Fact.Compare compare
                                && compare.degree() > 1
                                && Interval.of(
                                                compare.polynomial().substitute(moved, budget),
                                                symbol -> moved.containsKey(symbol) ? notNegative : Interval.ANY)
                                        .meets(compare.relation().negated()));
    }
}
