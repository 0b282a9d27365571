package org.unsolvable.lang.math.entailment;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.ClaimLimits;

/**
 * Fourier–Motzkin elimination, which needs no solver. Each monomial counts as a real unknown of its own, and a square
 * as one that is not negative.
 */
public final class FourierMotzkin {

    /** The polynomial is not negative, or with {@code strict} positive. */
    private record Inequality(Polynomial<Rational> polynomial, boolean strict) {}

    private FourierMotzkin() {}

    /** False says nothing. Of the facts, only equations and inequalities are used. */
    public static boolean refutes(Fact facts) {
        return facts.equals(Fact.FALSE)
                || eliminated(facts, any -> true).stream()
                        .anyMatch(row -> row.polynomial().isZero()
                                ? row.strict()
                                : row.polynomial().lead().coefficient().signum() < 0);
    }

    /** Inequalities that follow from the facts, and hold none of the unwanted variables. */
    public static List<Fact> without(IntPredicate unwanted, Fact facts) {
        return eliminated(facts, unwanted).stream()
                .map(row -> row.strict() ? Fact.positive(row.polynomial()) : Fact.notNegative(row.polynomial()))
                .toList();
    }

    private static Stream<Inequality> rows(Fact fact) {
        return Stream.of(
                        fact.side(Relation.GREATER).stream().map(side -> new Inequality(side, true)),
                        fact.side(Relation.GREATER_OR_EQUAL).stream().map(side -> new Inequality(side, false)),
                        fact.side(Relation.EQUAL).stream()
                                .flatMap(side -> Stream.of(side, side.negate()))
                                .map(side -> new Inequality(side, false)))
                .flatMap(some -> some);
    }

    private static Set<Inequality> eliminated(Fact facts, IntPredicate unwanted) {
        List<Inequality> given =
                facts.conjuncts().stream().flatMap(FourierMotzkin::rows).toList();
        Set<Inequality> rows = new LinkedHashSet<>(given);
        SortedSet<Monomial> unknowns = new TreeSet<>();
        given.forEach(row ->
                row.polynomial().filter(m -> m.holds(unwanted)).terms().forEach(term -> unknowns.add(term.monomial())));
        unknowns.stream()
                .filter(m -> !m.holds(v -> m.exponent(v) % 2 == 1))
                .forEach(square -> rows.add(new Inequality(Polynomial.of(square, Rational.ONE), false)));
        for (Monomial unknown : unknowns) {
            Function<Inequality, Rational> weight =
                    row -> row.polynomial().coefficient(unknown).orElse(Rational.ZERO);
            List<Inequality> above =
                    rows.stream().filter(row -> weight.apply(row).signum() > 0).toList();
            List<Inequality> below =
                    rows.stream().filter(row -> weight.apply(row).signum() < 0).toList();
            rows.removeIf(row -> !weight.apply(row).isZero());
            // Leaving rows out can only hide a contradiction.
            above.stream()
                    .flatMap(a -> below.stream()
                            .map(b -> new Inequality(
                                    a.polynomial()
                                            .times(weight.apply(a).inverse())
                                            .minus(b.polynomial()
                                                    .times(weight.apply(b).inverse())),
                                    a.strict() || b.strict())))
                    .limit(ClaimLimits.FOURIER_MOTZKIN_ROWS)
                    .forEach(rows::add);
        }
        return rows;
    }
}
