package org.unsolvable.lang.output.smt;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.check.term.Connectives;
import org.unsolvable.lang.check.term.Expansion;
import org.unsolvable.lang.check.term.Operator;
import org.unsolvable.lang.check.term.Relevance;
import org.unsolvable.lang.check.term.SmtSymbols;
import org.unsolvable.lang.check.term.SmtTerm;
import org.unsolvable.lang.check.term.VerificationCondition;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Solver;
import org.unsolvable.lang.math.logic.SolverUnavailable;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.StopCause;
import org.unsolvable.lang.program.budget.Stopped;

/**
 * A hint: breaks the question whether some facts can hold into parts that a solver finds easy. Each move is sound
 * whatever the adviser says: it leaves facts out, takes the alternatives of one in turn, adds an equation that an earlier
 * part shows, or adds that multiples of known zeros are zero.
 */
final class Refutation {
    private static final long MOST_WORK = 20_000_000;
    private static final int MOST_CASES = 256;
    private static final int MOST_RESIDUES = 8;

    private final SmtSymbols unknowns;
    private final Relevance relevance;
    private final Adviser adviser;
    private int cases;

    private Refutation(SmtSymbols unknowns, Relevance relevance, Solver solver) {
        this.unknowns = unknowns;
        this.relevance = relevance;
        Budget budget = solver.budget().withWork(MOST_WORK);
        adviser = new Adviser(solver, unknowns, new Expansion(unknowns, budget), budget);
    }

    /** If all are unsat, the obligation is met. Empty if no way is found. */
    static Optional<List<SmtQuestion>> of(
            VerificationCondition obligation, SmtSymbols unknowns, Relevance relevance, Solver solver) {
        return relevance
                .selections(obligation)
                .flatMap(facts -> hinted(facts, new Refutation(unknowns, relevance, solver)).stream())
                .findFirst();
    }

    private static Optional<List<SmtQuestion>> hinted(List<SmtTerm> facts, Refutation refutation) {
        try {
            return Stopped.unlessTooLarge(() -> refutation.parts(facts)).flatMap(Function.identity());
        } catch (SolverUnavailable noAdvice) {
            return Optional.empty();
        }
    }

    private Optional<List<SmtQuestion>> parts(List<SmtTerm> given) {
        if (++cases > MOST_CASES) {
            throw new Stopped(StopCause.PROOF_CASES);
        }
        List<SmtTerm> facts = resolved(given);
        Optional<List<SmtQuestion>> whole = inWholeNumbers(facts);
        if (whole.isPresent()) {
            return whole;
        }
        Optional<SmtTerm> cancelling =
                facts.stream().filter(this::cancelsProducts).findFirst();
        if (cancelling.isPresent()) {
            return Optional.of(List.of(
                    new SmtQuestion(unknowns, SmtQuestion.Form.REAL, List.of(cancelling.get()), List.of(), "")));
        }
        List<SmtTerm> linear = linearPart(facts);
        if (adviser.refutes(linear, Adviser.Method.LINEAR)) {
            return Optional.of(List.of(new SmtQuestion(unknowns, SmtQuestion.Form.SORTED, linear, List.of(), "")));
        } else if (linear.equals(facts)) {
            return hasRealRemainder(facts) ? inCases(facts, new EquationHint(facts, adviser, false)) : Optional.empty();
        }
        EquationHint plain = new EquationHint(facts, adviser, false);
        Optional<EquationHint.Consequence> identity = plain.identity(facts);
        if (identity.isPresent()) {
            return Optional.of(List.of(identity(identity.get())));
        }
        List<SmtTerm> lemmas = adviser.tightBounds(linear).stream()
                .filter(lemma -> !plain.rest(lemma).isZero())
                .toList();
        EquationHint equations = lemmas.isEmpty() ? plain : new EquationHint(both(facts, lemmas), adviser, false);
        List<EquationHint.Consequence> sums = new ArrayList<>();
        Optional<SmtQuestion> last = equations
                .identity(facts)
                .map(this::identity)
                .or(() -> {
                    sums.addAll(equations.sums(facts));
                    return question(both(facts, lemmas), sums, Adviser.Method.LINEAR);
                });
        Function<SmtQuestion, List<SmtQuestion>> afterLemmas = question -> afterLemmas(question, lemmas, linear);
        return last.map(afterLemmas)
                .or(() -> inCases(facts, equations))
                .or(() ->
                        question(both(facts, lemmas), sums, Adviser.Method.REAL).map(afterLemmas))
                .or(() -> question(both(facts, lemmas), sums, Adviser.Method.EXACT)
                        .map(afterLemmas));
    }

    /** Whether it denies an identity that is not linear as it is written. Z3 multiplies that out only among the reals. */
    private boolean cancelsProducts(SmtTerm fact) {
        return Connectives.is(Operator.DISTINCT, fact)
                && adviser.expansion().of(Connectives.difference(fact)).isZero()
                && Stream.concat(Connectives.operands(fact).stream(), unknowns.within(List.of(fact)).stream())
                        .anyMatch(part -> adviser.expansion().of(part).degree() > 1);
    }

    /** With one, a solver may try one quotient after another for ever. */
    private boolean hasRealRemainder(List<SmtTerm> facts) {
        return unknowns.within(facts).stream()
                .anyMatch(symbol -> unknowns.role(symbol) == SmtSymbols.Role.REMAINDER && !unknowns.isWhole(symbol));
    }

    private Optional<List<SmtQuestion>> inWholeNumbers(List<SmtTerm> facts) {
        if (!hasRealRemainder(facts)) {
            return Optional.empty();
        }
        Map<SmtTerm, EquationHint.Consequence> restated = new EquationHint(facts, adviser, true).inWholeNumbers(facts);
        List<SmtTerm> whole = both(
                facts.stream()
                        .filter(fact -> fact.symbols().allMatch(unknowns::isWhole))
                        .toList(),
                List.copyOf(restated.keySet()));
        return question(whole, List.of(), Adviser.Method.LINEAR)
                .map(last -> Stream.concat(
                                last.facts().stream()
                                        .filter(restated::containsKey)
                                        .map(fact -> new SmtQuestion(
                                                unknowns,
                                                SmtQuestion.Form.REAL,
                                                List.of(restated.get(fact).fact()),
                                                zeros(List.of(restated.get(fact))),
                                                "This puts a known comparison as " + SmtNotation.of(fact)
                                                        + " for a later part.")),
                                Stream.of(last))
                        .toList());
    }

    /** Without the alternatives that another fact denies word for word. */
    private static List<SmtTerm> resolved(List<SmtTerm> facts) {
        Set<SmtTerm> known = new HashSet<>(facts);
        return Connectives.conjuncts(Connectives.all(facts.stream()
                .map(fact -> Connectives.is(Operator.OR, fact)
                        ? Connectives.any(Connectives.alternatives(fact).stream()
                                .filter(one -> !known.contains(Connectives.negated(one)))
                                .toList())
                        : fact)
                .toList()));
    }

    private List<SmtTerm> linearPart(List<SmtTerm> facts) {
        return Connectives.conjuncts(Connectives.fold(
                SmtTerm.all(facts),
                one -> adviser.isLinear(one) ? one : Connectives.TRUE,
                Connectives::all,
                Connectives::any));
    }

    private SmtQuestion identity(EquationHint.Consequence identity) {
        return new SmtQuestion(
                unknowns,
                SmtQuestion.Form.REAL,
                List.of(identity.fact()),
                zeros(List.of(identity)),
                "In a counterexample the left side is not zero, and the right side, a sum of multiples of zeros, is.");
    }

    private static List<SmtTerm> zeros(List<EquationHint.Consequence> used) {
        return used.stream()
                .flatMap(one -> one.equations().stream())
                .distinct()
                .map(Connectives::difference)
                .toList();
    }

    private Optional<SmtQuestion> question(
            List<SmtTerm> facts, List<EquationHint.Consequence> sums, Adviser.Method method) {
        List<SmtTerm> all =
                both(sums.stream().map(EquationHint.Consequence::fact).toList(), facts);
        if (!adviser.refutes(all, method)) {
            return Optional.empty();
        }
        List<SmtTerm> needed = adviser.thinned(all, method);
        // Among the reals, solvers multiply out and have a complete method.
        boolean real = method == Adviser.Method.REAL
                || !needed.stream().allMatch(adviser::isLinear) && adviser.refutes(needed, Adviser.Method.REAL);
        return Optional.of(new SmtQuestion(
                unknowns,
                real ? SmtQuestion.Form.REAL : SmtQuestion.Form.SORTED,
                needed,
                zeros(sums.stream().filter(sum -> needed.contains(sum.fact())).toList()),
                ""));
    }

    private List<SmtQuestion> afterLemmas(SmtQuestion last, List<SmtTerm> lemmas, List<SmtTerm> facts) {
        List<SmtQuestion> parts = new ArrayList<>();
        for (SmtTerm lemma : lemmas) {
            if (last.facts().contains(lemma) || last.zeros().contains(Connectives.difference(lemma))) {
                List<SmtTerm> denied = both(facts, List.of(Connectives.negated(lemma)));
                parts.add(new SmtQuestion(
                        unknowns,
                        SmtQuestion.Form.SORTED,
                        adviser.thinned(denied, Adviser.Method.LINEAR),
                        List.of(),
                        "This shows " + SmtNotation.of(lemma) + " for a later part."));
            }
        }
        parts.add(last);
        return parts;
    }

    private Optional<List<SmtQuestion>> inCases(List<SmtTerm> facts, EquationHint equations) {
        return fork(facts, equations).or(() -> residues(facts, equations)).flatMap(fork -> {
            List<SmtQuestion> all = new ArrayList<>();
            for (SmtTerm alternative : Connectives.alternatives(fork)) {
                Optional<List<SmtQuestion>> found = parts(relevance.completed(
                        facts.stream().filter(fact -> fact != fork).toList(), alternative));
                if (found.isEmpty()) {
                    return Optional.empty();
                }
                all.addAll(found.get());
            }
            return Optional.of(all);
        });
    }

    /** The latest fact with alternatives; if there is one, of those that say what the last fact is about. */
    private Optional<SmtTerm> fork(List<SmtTerm> facts, EquationHint equations) {
        Set<SmtTerm.Symbol> open = facts.stream()
                .filter(fact -> Connectives.is(Operator.DISTINCT, fact) || fact == facts.get(facts.size() - 1))
                .flatMap(Connectives::comparisons)
                .flatMap(one -> equations.rest(one).variables().stream())
                .map(adviser::symbol)
                .filter(symbol -> unknowns.role(symbol) == SmtSymbols.Role.JOINED)
                .collect(Collectors.toSet());
        List<SmtTerm> forks =
                facts.stream().filter(fact -> Connectives.is(Operator.OR, fact)).toList();
        return forks.stream()
                .filter(fork -> fork.symbols().anyMatch(open::contains))
                .reduce((earlier, later) -> later)
                .or(() -> forks.stream().reduce((earlier, later) -> later));
    }

    /** The values of a small remainder. Where its dividend is not linear, first those of a factor's remainder. */
    private Optional<SmtTerm> residues(List<SmtTerm> facts, EquationHint equations) {
        for (SmtTerm.Symbol remainder : unknowns.within(facts)) {
            OptionalInt modulus = unknowns.modulus(remainder, MOST_RESIDUES);
            if (modulus.isPresent()) {
                Polynomial<Rational> products =
                        adviser.polynomial(unknowns.axioms(remainder).get(0)).filter(monomial -> monomial.degree() > 1);
                Optional<SmtTerm.Symbol> open = Stream.concat(
                                products.variables().stream()
                                        .map(adviser::symbol)
                                        .filter(unknowns::isWhole)
                                        .map(factor -> unknowns.divide(factor, SmtTerm.of(modulus.getAsInt()))
                                                .remainder()),
                                Stream.of(remainder))
                        .filter(one -> !equations.rest(one.isZero()).isConstant())
                        .findFirst();
                if (open.isPresent()) {
                    return Optional.of(SmtTerm.any(IntStream.range(0, modulus.getAsInt())
                            .mapToObj(value -> Operator.EQUAL.of(open.get(), SmtTerm.of(value)))
                            .toList()));
                }
            }
        }
        return Optional.empty();
    }

    private static List<SmtTerm> both(List<SmtTerm> first, List<SmtTerm> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
