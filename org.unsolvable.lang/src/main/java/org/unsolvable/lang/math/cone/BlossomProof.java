package org.unsolvable.lang.math.cone;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;

/** Refutes facts by taking them apart into polyhedra, in each of which a {@link Blossom} contradicts an inequality with products. */
public final class BlossomProof {
    /** Each rise of the degree brings the blossom nearer to the values. */
    private static final int MOST_DEGREE = 4;

    private final IntPredicate whole;
    private final IntPredicate defined;
    private final IntPredicate vague;
    private final Budget budget;

    /**
     * @param defined the symbols that an equation gives in each case, such as a maximum
     * @param vague those of which only implications are known. No case is made for these
     */
    public BlossomProof(IntPredicate whole, IntPredicate defined, IntPredicate vague, Budget budget) {
        this.whole = whole;
        this.defined = defined;
        this.vague = vague;
        this.budget = budget;
    }

    /** False says nothing. */
    public boolean refutes(Fact facts) {
        return refutes(Polyhedron.all(whole, budget), facts);
    }

    private boolean refutes(Polyhedron known, Fact facts) {
        List<Fact> parts = facts.conjuncts();
        budget.spend(parts.size());
        Optional<Map<Integer, Polynomial<Rational>>> value = parts.stream()
                .flatMap(fact -> fact.side(Relation.EQUAL).stream())
                .flatMap(this::solutions)
                .findFirst();
        if (value.isPresent()) {
            return refutes(known, facts.substitute(value.get(), budget));
        }
        Predicate<Fact> isReady = fact -> Polyhedron.alternatives(fact).size() <= 1 && !holds(fact, defined);
        Polyhedron domain = known.and(Fact.all(parts.stream().filter(isReady).toList()));
        if (domain.isEmpty()) {
            return true;
        }
        List<Fact> open = parts.stream()
                .filter(fact -> !isReady.test(fact) || fact.degree() > 1)
                .toList();
        List<Fact> forks = open.stream()
                .filter(fact -> Polyhedron.alternatives(fact).size() > 1)
                .toList();
        List<Fact> plain = open.stream().filter(fact -> !forks.contains(fact)).toList();
        Predicate<Fact> matters = fork -> !isImplication(fork)
                && (!holds(fork, defined)
                        || fork.variables().stream()
                                .filter(defined::test)
                                .anyMatch(symbol -> open.stream()
                                        .anyMatch(other -> other != fork && holds(other, symbol::equals))));
        // The longest is the tree of the paths, which decides most of the others.
        Optional<Fact> next = forks.stream()
                .filter(matters)
                .max(Comparator.comparingLong(fork -> fork.polynomials().count()));
        if (plain.stream().anyMatch(fact -> !holds(fact, defined))
                && domain.byProducts().stream().allMatch(one -> contradicts(implied(one, forks), plain))) {
            return true;
        }
        return next.map(fork -> {
                    Fact rest =
                            Fact.all(open.stream().filter(fact -> fact != fork).toList());
                    return Polyhedron.alternatives(fork).stream()
                            .allMatch(way -> excludes(domain, way) || refutes(domain, rest.and(way)));
                })
                .orElseGet(() -> domain.byProducts().stream()
                        .allMatch(one -> implied(one, forks).isEmpty()));
    }

    private boolean excludes(Polyhedron domain, Fact way) {
        return way.conjuncts().stream()
                .anyMatch(part -> part instanceof Fact.Compare && !holds(part, defined) && domain.excludes(part));
    }

    private static boolean holds(Fact fact, IntPredicate symbols) {
        return fact.polynomials().anyMatch(side -> side.holds(symbols));
    }

    private boolean isImplication(Fact fork) {
        return holds(fork, vague)
                && fork.disjuncts().stream()
                        .allMatch(way -> way.conjuncts().stream()
                                .allMatch(part -> part instanceof Fact.Compare
                                        && part.side(Relation.EQUAL).isEmpty()))
                && fork.disjuncts().stream().filter(way -> holds(way, vague)).count() == 1
                && fork.disjuncts().stream()
                        .noneMatch(way -> holds(way, vague) && way.conjuncts().size() > 1);
    }

    private Stream<Map<Integer, Polynomial<Rational>>> solutions(Polynomial<Rational> zero) {
        return zero.variables().stream()
                .filter(defined::test)
                .flatMap(symbol -> zero
                        .coefficient(Monomial.of(symbol))
                        .map(slope -> Polynomials.variable(symbol).minus(zero.times(slope.inverse())))
                        .filter(rest -> !rest.holds(symbol::equals))
                        .map(rest -> Map.of(symbol, rest))
                        .stream());
    }

    /** With the conclusion of each implication whose premises hold. */
    private Polyhedron implied(Polyhedron domain, List<Fact> forks) {
        return domain.and(Fact.all(forks.stream()
                .filter(this::isImplication)
                .filter(fork -> fork.disjuncts().stream().allMatch(way -> holds(way, vague) || domain.excludes(way)))
                .flatMap(fork -> fork.disjuncts().stream().filter(way -> holds(way, vague)))
                .toList()));
    }

    private boolean contradicts(Polyhedron domain, List<Fact> facts) {
        return domain.isEmpty()
                || facts.stream()
                        .flatMap(fact -> fact.side(Relation.GREATER).stream())
                        .filter(side -> !side.holds(defined))
                        .anyMatch(side -> IntStream.rangeClosed(side.degree(), Math.max(side.degree(), MOST_DEGREE))
                                .anyMatch(degree -> Blossom.negative(side.negate(), degree, domain, 1, budget)
                                        .isEmpty()));
    }
}
