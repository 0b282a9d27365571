package org.unsolvable.lang.engine.bound;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Term;
import org.unsolvable.lang.math.cone.Blossom;
import org.unsolvable.lang.math.cone.Polyhedron;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.budget.BoundLimits;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.StopCause;
import org.unsolvable.lang.program.budget.Stopped;

/**
 * That a sum with unknown coefficients is not negative on a polyhedron. It holds if the {@link Blossom} is not negative at the generators of
 * each piece that the hinges cut out. Those are far too many constraints to write down, so only the ones that a candidate breaks are made.
 */
final class SignCondition {
    /** The unknown whose value is always 1. */
    static final int GIVEN = -1;

    private static final int CUTS_PER_PIECE = 2;
    private static final int MOST_CUTS = 6;

    private final Polyhedron states;

    private final List<Summand> summands;
    private final int degree;
    private final Budget budget;
    private final List<Polynomial<Rational>> hinges;
    private final Map<Polynomial<Rational>, Optional<Boolean>> knownSigns = new HashMap<>();
    private Optional<Map<Integer, Rational>> lastMet = Optional.empty();

    /** An unknown times the value where none of the {@code hinges} is negative, and 0 elsewhere. */
    record Summand(int unknown, List<Polynomial<Rational>> hinges, Polynomial<Rational> value) {}

    SignCondition(Polyhedron states, List<Summand> summands, Budget budget) {
        this.states = states;

        this.summands = summands;
        this.budget = budget;
        degree = summands.stream().mapToInt(summand -> summand.value().degree()).reduce(1, Math::max);
        if (degree > BoundLimits.DEGREE) {
            throw new Stopped(StopCause.UPDATE_DEGREE);
        }
        hinges = summands.stream()
                .flatMap(summand -> summand.hinges().stream())
                .distinct()
                .toList();
    }

    /** Whether the form is not negative throughout, or else not positive. */
    static Optional<Boolean> sign(Polyhedron states, Polynomial<Rational> form) {
        return states.excludes(Fact.positive(form.negate()))
                ? Optional.of(true)
                : states.excludes(Fact.positive(form)) ? Optional.of(false) : Optional.empty();
    }

    private Optional<Boolean> sign(Polynomial<Rational> form) {
        return knownSigns.computeIfAbsent(form, key -> sign(states, form));
    }

    /** Linear polynomials in the unknowns that must not be negative, and are at these values; none if the values meet it. Unknowns that they lack are 0. */
    List<Polynomial<Rational>> cuts(Map<Integer, Rational> values) {
        List<Summand> active = summands.stream()
                .filter(summand -> values.containsKey(summand.unknown()))
                .toList();
        Map<Integer, Rational> own = new HashMap<>();
        active.forEach(summand -> own.put(summand.unknown(), values.get(summand.unknown())));
        List<Polynomial<Rational>> cuts = new ArrayList<>();
        if (!lastMet.equals(Optional.of(own))) {
            new Search(active, own, cuts).through(states, Map.of());
            lastMet = Optional.of(own).filter(any -> cuts.isEmpty());
        }
        return cuts;
    }

    /** For one candidate. */
    private final class Search {
        private final List<Summand> active;
        private final Map<Integer, Rational> values;
        private final List<Polynomial<Rational>> cuts;

        Search(List<Summand> active, Map<Integer, Rational> values, List<Polynomial<Rational>> cuts) {
            this.active = active;
            this.values = values;
            this.cuts = cuts;
        }

        void through(Polyhedron piece, Map<Polynomial<Rational>, Boolean> signs) {
            if (cuts.size() >= MOST_CUTS) {
                return;
            }
            Function<Polynomial<Rational>, Optional<Boolean>> known =
                    form -> sign(form).or(() -> Optional.ofNullable(signs.get(form)));
            List<Summand> present = active.stream()
                    .filter(summand -> summand.hinges().stream()
                            .allMatch(form -> known.apply(form).orElse(true)))
                    .toList();
            Optional<Polynomial<Rational>> open = present.stream()
                    .flatMap(summand -> summand.hinges().stream())
                    .filter(form -> known.apply(form).isEmpty())
                    .findFirst();
            if (open.isPresent()) {
                Optional<Boolean> sure = sign(piece, open.get());
                for (boolean side : sure.map(List::of).orElse(List.of(true, false))) {
                    Map<Polynomial<Rational>, Boolean> more = new HashMap<>(signs);
                    more.put(open.get(), side);
                    (sure.isPresent() ? List.of(piece) : piece.cases(half(open.get(), side)))
                            .forEach(part -> through(part, more));
                }
                return;
            }
            PolynomialSum<Rational> sum = new PolynomialSum<>();
            present.forEach(summand -> sum.add(summand.value(), Monomial.ONE, values.get(summand.unknown())));
            budget.spend(present.size());
            Polynomial<Rational> total = sum.total();
            Blossom.negative(total, degree, piece, CUTS_PER_PIECE, budget)
                    .forEach(generators -> cuts.add(cut(piece, generators, total, known)));
        }
    }

    private static Fact half(Polynomial<Rational> form, boolean upper) {
        return upper ? Fact.notNegative(form) : Fact.positive(form.negate());
    }

    /** Other candidates have other hinges. The cut holds for those too if none lies between its generators, so these are moved together. */
    private Polynomial<Rational> cut(
            Polyhedron piece,
            List<Polynomial<Rational>> broken,
            Polynomial<Rational> total,
            Function<Polynomial<Rational>, Optional<Boolean>> known) {
        List<Polynomial<Rational>> generators = broken;
        Polyhedron face = piece.spannedBy(generators);
        Map<Polynomial<Rational>, Boolean> signs = new HashMap<>();
        for (Polynomial<Rational> form : hinges) {
            Optional<Boolean> sign = known.apply(form);
            for (boolean side :
                    sign.isEmpty() && straddles(generators, form) ? List.of(true, false) : List.<Boolean>of()) {
                Polyhedron part = face.and(half(form, side));
                List<List<Polynomial<Rational>>> within =
                        part.isEmpty() ? List.of() : Blossom.negative(total, degree, part, 1, budget);
                if (!within.isEmpty()) {
                    generators = within.get(0);
                    face = part.spannedBy(generators);
                    break;
                }
            }
        }
        Polynomial<Rational> inside = generators.stream().reduce(Polynomials.ZERO, Polynomial::plus);
        hinges.forEach(form -> signs.put(
                form,
                known.apply(form).orElseGet(() -> Polyhedron.at(form, inside).signum() > 0)));
        return cut(generators, signs);
    }

    private static boolean straddles(List<Polynomial<Rational>> generators, Polynomial<Rational> form) {
        return generators.stream()
                        .map(generator -> Polyhedron.at(form, generator).signum())
                        .filter(sign -> sign != 0)
                        .distinct()
                        .count()
                > 1;
    }

    private Polynomial<Rational> cut(List<Polynomial<Rational>> generators, Map<Polynomial<Rational>, Boolean> signs) {
        Map<Monomial, Rational> blossoms = new HashMap<>();
        Function<Polynomial<Rational>, Rational> blossom = polynomial -> {
            Rational sum = Rational.ZERO;
            for (Term<Rational> term : polynomial.terms()) {
                Rational value = blossoms.computeIfAbsent(
                        term.monomial(), key -> Blossom.at(Polynomial.of(key, Rational.ONE), generators));
                sum = value.isZero() ? sum : sum.plus(value.times(term.coefficient()));
            }
            return sum;
        };
        PolynomialSum<Rational> cut = new PolynomialSum<>();
        budget.spend(summands.size());
        for (Summand summand : summands) {
            if (summand.hinges().stream().allMatch(signs::get)) {
                cut.add(
                        summand.unknown() == GIVEN ? Monomial.ONE : Monomial.of(summand.unknown()),
                        blossom.apply(summand.value()));
            }
        }
        return cut.total();
    }
}
