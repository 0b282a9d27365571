package org.unsolvable.lang.math.cone;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;

/**
 * Takes facts apart into polyhedra: it follows each alternative, solves the equations, and drops the cases that are empty. Symbols
 * that do not vary are parameters, and go into the coefficients. Congruences are not used.
 */
public final class PolyhedralCases {
    private final IntPredicate varies;
    private final IntPredicate whole;
    private final Map<Integer, Polynomial<Rational>> divisors;
    private final Budget budget;
    private final Map<Fact, ParameterSigns> signs = new HashMap<>();
    private final Map<ParameterSigns, ConeSigns> coneSigns = new HashMap<>();

    /** The points that meet the comparisons, at which the {@code solved} symbols have these values. */
    public record Case(List<Fact> comparisons, Map<Integer, Polynomial<Rational>> solved) {}

    /** @param divisors for a parameter that is one over another value wherever that is not zero, this value */
    public PolyhedralCases(
            IntPredicate varies, IntPredicate whole, Map<Integer, Polynomial<Rational>> divisors, Budget budget) {
        this.varies = varies;
        this.whole = whole;
        this.divisors = divisors;
        this.budget = budget;
    }

    /** Together they hold every point that meets the facts. */
    public List<Case> cases(Fact facts) {
        List<Case> found = new ArrayList<>();
        allMatch(facts, Map.of(), found::add);
        return found;
    }

    /** Whether it is proved that the two can't hold together. The failure may be long, so it is looked at last. */
    public boolean refutes(Fact known, Fact failure) {
        Map<Map<Integer, Polynomial<Rational>>, Fact> failures = new HashMap<>();
        return allMatch(
                known,
                Map.of(),
                one -> allMatch(
                        Fact.all(one.comparisons())
                                .and(failures.computeIfAbsent(
                                        one.solved(), values -> failure.substitute(values, budget))),
                        one.solved(),
                        last -> new Lifted(last).breaksPolynomialFact()));
    }

    private boolean allMatch(Fact given, Map<Integer, Polynomial<Rational>> solved, Predicate<Case> test) {
        Fact facts = given.rounded(whole);
        List<Fact> parts = facts.conjuncts();
        budget.spend(parts.size());
        if (facts.equals(Fact.FALSE)) {
            return true;
        }
        Optional<Map<Integer, Polynomial<Rational>>> next = parts.stream()
                .flatMap(fact -> fact.side(Relation.EQUAL).stream())
                .flatMap(this::solutions)
                .findFirst();
        Case plain =
                new Case(parts.stream().filter(Fact.Compare.class::isInstance).toList(), solved);
        if (next.isPresent()) {
            Map<Integer, Polynomial<Rational>> more = new HashMap<>(solved);
            more.replaceAll((symbol, value) -> value.substitute(next.get(), budget));
            more.putAll(next.get());
            return allMatch(facts.substitute(next.get(), budget), more, test);
        } else if (new Lifted(plain).isEmpty()) {
            return true;
        }
        Optional<Fact> fork = parts.stream()
                .filter(fact -> alternatives(fact).size() > 1)
                .min(Comparator.comparingInt(fact -> fact.variables().size()));
        if (fork.isEmpty()) {
            return test.test(plain);
        }
        Fact rest = Fact.all(parts.stream().filter(fact -> fact != fork.get()).toList());
        for (Fact way : alternatives(fork.get())) {
            if (!allMatch(rest.and(way), solved, test)) {
                return false;
            }
            // Or each later fork would ask the same of the parameters again.
            rest = way instanceof Fact.Compare && isFixed(way) ? rest.and(way.negate()) : rest;
        }
        return true;
    }

    private boolean isFixed(Fact fact) {
        return fact.polynomials().noneMatch(side -> side.holds(varies));
    }

    private List<Fact> alternatives(Fact fact) {
        if (isFixed(fact)
                && fact.variables().stream().anyMatch(divisors::containsKey)
                && fact.degree() > 1
                && fact.disjuncts().stream()
                        .allMatch(way -> way.side(Relation.EQUAL).isPresent())) {
            // It only says what an inverse is.
            return List.of(fact);
        }
        return fact.side(Relation.NOT_EQUAL)
                .filter(side -> side.holds(varies))
                .map(side -> List.of(Fact.positive(side), Fact.positive(side.negate())))
                .orElseGet(fact::disjuncts);
    }

    /** A whole symbol needs a whole value, or that would be forgotten. A parameter is never written in what varies. */
    private Stream<Map<Integer, Polynomial<Rational>>> solutions(Polynomial<Rational> zero) {
        return zero.variables().stream()
                .sorted(Comparator.reverseOrder())
                .filter(symbol -> varies.test(symbol) || !zero.holds(varies) && !zero.holds(divisors::containsKey))
                .flatMap(symbol -> zero
                        .coefficient(Monomial.of(symbol))
                        .map(slope -> Polynomials.variable(symbol).minus(zero.times(slope.inverse())))
                        .filter(rest -> !rest.holds(symbol::equals)
                                && (!whole.test(symbol) || Polynomials.isWhole(rest, whole)))
                        .map(value -> Map.of(symbol, value))
                        .stream());
    }

    /** One case, with the parameters in its coefficients. */
    private final class Lifted {
        private final Case given;
        private final ParameterSigns parameters;
        private final List<HalfSpace> sides;

        Lifted(Case given) {
            this.given = given;
            Fact fixed = Fact.all(given.comparisons().stream()
                    .filter(PolyhedralCases.this::isFixed)
                    .toList());
            parameters = signs.computeIfAbsent(fixed, facts -> new ParameterSigns(facts, whole, budget));
            sides = given.comparisons().stream()
                    .filter(fact -> fact.polynomials().allMatch(this::isLinear))
                    .flatMap(fact -> HalfSpace.of(fact, this::lift))
                    .toList();
        }

        private boolean isLinear(Polynomial<Rational> side) {
            return side.terms().stream()
                    .allMatch(term -> term.monomial().only(varies).degree() <= 1);
        }

        private Polynomial<Scalar> lift(Polynomial<Rational> polynomial) {
            return polynomial.lift(varies, this::scalar);
        }

        private Scalar scalar(Polynomial<Rational> fixed) {
            return fixed.holds(divisors::containsKey)
                    ? Scalar.of(fixed).substitute(this::value, budget)
                    : Scalar.of(fixed);
        }

        private Scalar value(int symbol) {
            return Optional.ofNullable(divisors.get(symbol))
                    .map(divisor -> divisor.substitute(given.solved(), budget))
                    .filter(divisor -> !divisor.holds(other -> other == symbol))
                    .map(this::scalar)
                    .filter(divisor -> !divisor.isZero()
                            && (parameters.of(divisor).meets(Relation.NOT_EQUAL)
                                    || !parameters.may(divisor.numerator(), Relation.EQUAL)))
                    .map(Scalar::inverse)
                    .orElseGet(() -> Scalar.symbol(symbol));
        }

        private Stream<Fact.Compare> comparisons() {
            return given.comparisons().stream().map(Fact.Compare.class::cast);
        }

        boolean isEmpty() {
            return parameters.areImpossible()
                    || new Cones(parameters::of, budget).areDisjoint(sides)
                    || comparisons()
                            .filter(PolyhedralCases.this::isFixed)
                            .anyMatch(fact -> parameters
                                    .of(scalar(fact.polynomial()))
                                    .meets(fact.relation().negated()));
        }

        boolean breaksPolynomialFact() {
            ConeSigns cones = coneSigns.computeIfAbsent(parameters, key -> new ConeSigns(parameters::of, budget));
            return comparisons().filter(fact -> fact.polynomial().holds(varies)).anyMatch(fact -> {
                Polynomial<Scalar> side = lift(fact.polynomial());
                // The cones have used a linear one, unless a sign of its coefficients was only known weakly.
                return (side.degree() != 1
                                || !side.terms().stream()
                                        .allMatch(term -> term.coefficient().isRational()))
                        && (cones.isPositive(side.negate(), fact.relation().holds(0), sides)
                                || fact.relation() == Relation.EQUAL && cones.isPositive(side, true, sides));
            });
        }
    }
}
