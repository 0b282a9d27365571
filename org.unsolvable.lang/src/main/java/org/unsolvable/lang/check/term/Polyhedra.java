package org.unsolvable.lang.check.term;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.cone.PolyhedralCases;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.budget.Budget;

/** Tells a {@link PolyhedralCases} what the symbols of a proof are. */
public final class Polyhedra {
    private Polyhedra() {}

    /** For facts in the symbols of these. */
    public static PolyhedralCases of(Fact facts, SmtSymbols unknowns, Expansion expansion, Budget budget) {
        Set<Integer> fixed = new HashSet<>();
        Set<Integer> whole = new HashSet<>();
        Map<Integer, Polynomial<Rational>> divisors = new HashMap<>();
        Set<Integer> seen = new HashSet<>();
        Deque<Integer> open = new ArrayDeque<>(facts.variables());
        while (!open.isEmpty()) {
            int number = open.pop();
            if (seen.add(number) && expansion.numbered(number) instanceof SmtTerm.Symbol symbol) {
                if (unknowns.isWhole(symbol)) {
                    whole.add(number);
                }
                if (unknowns.isFixed(symbol)) {
                    fixed.add(number);
                    unknowns.divisor(symbol).map(expansion::of).ifPresent(divisor -> {
                        divisors.put(number, divisor);
                        open.addAll(divisor.variables());
                    });
                }
            }
        }
        return new PolyhedralCases(number -> !fixed.contains(number), whole::contains, divisors, budget);
    }
}
