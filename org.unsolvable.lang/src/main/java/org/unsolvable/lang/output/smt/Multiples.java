package org.unsolvable.lang.output.smt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Term;
import org.unsolvable.lang.math.groebner.MonomialOrder;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Stopped;

/** A hint: reduces a polynomial by some that are zero, and says which multiples of them it took away. */
final class Multiples {
    private static final int MOST_ROWS = 80;

    private final MonomialOrder order;
    private final Budget budget;
    private final List<Row> rows = new ArrayList<>();
    private final List<Pair> pairs = new ArrayList<>();

    /** {@code rest} is the polynomial that was given, less each zero times its cofactor. */
    record Reduced(Polynomial<Rational> rest, SortedMap<Integer, Polynomial<Rational>> cofactors) {
        private Reduced plus(Reduced other, Monomial shift, Rational factor, Budget budget) {
            SortedMap<Integer, Polynomial<Rational>> sums = new TreeMap<>(cofactors);
            other.cofactors.forEach((zero, cofactor) -> {
                budget.spend(
                        cofactor.weight() + sums.getOrDefault(zero, cofactor).size());
                sums.merge(zero, cofactor.times(shift, factor), Polynomial::plus);
            });
            sums.values().removeIf(Polynomial::isZero);
            budget.spend(other.rest.weight() + rest.size());
            return new Reduced(rest.plus(other.rest.times(shift, factor)), sums);
        }
    }

    /** What is left of the polynomial 0, and so is zero too. */
    private record Row(Reduced value, Term<Rational> lead) {}

    private record Pair(Row first, Row second, Monomial common) {}

    Multiples(List<Polynomial<Rational>> zeros, MonomialOrder order, Budget budget) {
        this.order = order;
        this.budget = budget;
        IntStream.range(0, zeros.size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> zeros.get(i).degree()))
                .forEach(i -> add(new Reduced(zeros.get(i), new TreeMap<>(Map.of(i, Polynomials.ONE.negate())))));
    }

    /** Buchberger's algorithm, until it is done or there is enough. A basis that is not complete only reduces less. */
    void complete(BooleanSupplier enough, Budget share) {
        Stopped.unlessTooLarge(() -> {
            while (!pairs.isEmpty() && rows.size() < MOST_ROWS) {
                Pair pair = Collections.min(
                        pairs, Comparator.comparingInt(one -> one.common().degree()));
                pairs.removeIf(other -> other == pair);
                Reduced half = cancel(
                        new Reduced(Polynomials.ZERO, new TreeMap<>()),
                        pair.common(),
                        Rational.ONE,
                        pair.first(),
                        share);
                Reduced left = reduce(cancel(half, pair.common(), Rational.ONE.negate(), pair.second(), share), share);
                if (!left.rest().isZero()) {
                    add(left);
                    if (enough.getAsBoolean()) {
                        break;
                    }
                }
            }
            return true;
        });
    }

    private void add(Reduced zero) {
        Reduced value = reduce(zero, budget);
        if (!value.rest().isZero()) {
            Row row = new Row(value, order.lead(value.rest()));
            Monomial lead = row.lead().monomial();
            rows.stream()
                    .filter(other -> !other.lead().monomial().gcd(lead).isOne())
                    .forEach(other -> pairs.add(
                            new Pair(other, row, other.lead().monomial().lcm(lead))));
            rows.add(row);
        }
    }

    /** The basis so far. */
    Stream<Reduced> rows() {
        return rows.stream().map(Row::value);
    }

    Reduced reduce(Polynomial<Rational> polynomial) {
        return reduce(new Reduced(polynomial, new TreeMap<>()), budget);
    }

    private Reduced reduce(Reduced start, Budget share) {
        Reduced now = start;
        while (true) {
            Optional<Term<Rational>> top = now.rest().terms().stream()
                    .filter(term -> divisor(term).isPresent())
                    .max(Comparator.comparing(Term::monomial, order));
            if (top.isEmpty()) {
                return now;
            }
            now = cancel(
                    now,
                    top.get().monomial(),
                    top.get().coefficient(),
                    divisor(top.get()).orElseThrow(),
                    share);
        }
    }

    private Optional<Row> divisor(Term<Rational> term) {
        return rows.stream()
                .filter(row -> row.lead().monomial().divides(term.monomial()))
                .findFirst();
    }

    private static Reduced cancel(Reduced from, Monomial monomial, Rational coefficient, Row row, Budget share) {
        return from.plus(
                row.value(),
                monomial.over(row.lead().monomial()),
                coefficient.over(row.lead().coefficient()).negate(),
                share);
    }
}
