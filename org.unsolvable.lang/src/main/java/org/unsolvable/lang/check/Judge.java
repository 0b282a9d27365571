package org.unsolvable.lang.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.unsolvable.lang.check.term.Connectives;
import org.unsolvable.lang.check.term.Expansion;
import org.unsolvable.lang.check.term.FunctionTerms;
import org.unsolvable.lang.check.term.Polyhedra;
import org.unsolvable.lang.check.term.Relevance;
import org.unsolvable.lang.check.term.SmtSymbols;
import org.unsolvable.lang.check.term.SmtTerm;
import org.unsolvable.lang.check.term.VerificationCondition;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.cone.BlossomProof;
import org.unsolvable.lang.math.entailment.Entailment;
import org.unsolvable.lang.math.entailment.Ideal;
import org.unsolvable.lang.math.entailment.LeadingForm;
import org.unsolvable.lang.math.entailment.Orthant;
import org.unsolvable.lang.math.groebner.MonomialOrder;
import org.unsolvable.lang.math.interval.Interval;
import org.unsolvable.lang.math.logic.Answer;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Model;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.math.logic.Solver;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.WitnessLimits;
import org.unsolvable.lang.report.witness.CheckedLemma;

/** Decides side conditions: by multiplying out, by taking cases and solving equations, and where that does not do, by Z3. */
public final class Judge {
    private static final int KEPT_EXAMPLES = 8;

    /** Up to so many facts, elimination is faster than a question to Z3. */
    private static final int FEW_FACTS = 10;

    private final Optional<Solver> solver;
    private final Map<Question, CheckedLemma.Status> answers = new HashMap<>();

    /** The last states that met a failure. One of them often meets the next too. */
    private final Deque<Model> examples = new ArrayDeque<>();

    private record Question(Fact known, Fact failure, Set<Integer> whole) {}

    /** Without a solver, elementary rules take its place. */
    public Judge(Optional<Solver> solver) {
        this.solver = solver;
    }

    /** Gives a function for the conditions of one lemma. Rejected means that some values of the symbols meet the failure. */
    public Function<VerificationCondition, CheckedLemma.Status> within(Budget budget) {
        Map<SmtSymbols, Sitting> sittings = new HashMap<>();
        return condition -> sittings.computeIfAbsent(condition.unknowns(), unknowns -> new Sitting(unknowns, budget))
                .decide(condition);
    }

    /**
     * The same for conditions that are polynomials of any degree on polyhedra. Those are decided by their coefficients, since Z3
     * would take a process of its own for them.
     */
    public Function<VerificationCondition, CheckedLemma.Status> onPolyhedra(Budget budget) {
        Map<SmtSymbols, Sitting> sittings = new HashMap<>();
        return condition -> sittings.computeIfAbsent(condition.unknowns(), unknowns -> new Sitting(unknowns, budget))
                .decideOnPolyhedra(condition);
    }

    /** The same for conditions on potentials, which are polynomials in maxima, logarithms and roots. */
    public Function<VerificationCondition, CheckedLemma.Status> byBlossoms(Budget budget) {
        Map<SmtSymbols, Sitting> sittings = new HashMap<>();
        return condition -> sittings.computeIfAbsent(condition.unknowns(), unknowns -> new Sitting(unknowns, budget))
                .decideByBlossoms(condition);
    }

    /** The questions that share their symbols. */
    private final class Sitting {
        private final SmtSymbols unknowns;
        private final Expansion expansion;
        private final Relevance relevance;
        private final Budget budget;

        Sitting(SmtSymbols unknowns, Budget budget) {
            this.unknowns = unknowns;
            this.budget = budget;
            expansion = Expansion.evaluating(unknowns, budget);
            relevance = new Relevance(unknowns);
        }

        CheckedLemma.Status decide(VerificationCondition condition) {
            Fact failure = expansion.fact(condition.failure());
            if (failure.equals(Fact.FALSE)) {
                return CheckedLemma.Status.CONFIRMED;
            }
            Fact cleared = cleared(condition).orElse(failure);
            CheckedLemma.Status status = CheckedLemma.Status.OPEN;
            boolean linear = cleared.degree() <= 1
                    && condition.known().stream()
                            .allMatch(fact -> expansion.fact(fact).degree() <= 1);
            // Facts that have no bearing are in the way only where there are products.
            for (List<SmtTerm> facts : linear && solver.isPresent()
                    ? List.of(relevance.completed(condition.known(), condition.failure()))
                    : relevance.selections(condition).toList()) {
                List<SmtTerm> denied = Connectives.conjuncts(condition.failure());
                Fact known = Fact.all(facts.stream()
                        .filter(fact -> !denied.contains(fact))
                        .map(expansion::fact)
                        .toList());
                Question question = new Question(
                        known,
                        cleared,
                        known.and(cleared).variables().stream()
                                .filter(this::isWhole)
                                .collect(Collectors.toSet()));
                if (!answers.containsKey(question)) {
                    answers.put(question, decide(known, cleared));
                }
                status = answers.get(question);
                if (status == CheckedLemma.Status.CONFIRMED) {
                    break;
                }
            }
            return status;
        }

        CheckedLemma.Status decideOnPolyhedra(VerificationCondition condition) {
            Fact failure = expansion.fact(condition.failure());
            List<SmtTerm> denied = Connectives.conjuncts(condition.failure());
            Fact known = Fact.all(relevance.completed(condition.known(), condition.failure()).stream()
                    .filter(fact -> !denied.contains(fact))
                    .map(expansion::fact)
                    .toList());
            Fact all = known.and(failure);
            if (all.equals(Fact.FALSE)) {
                return CheckedLemma.Status.CONFIRMED;
            } else if (all.degree() <= 1 && solver.isPresent()) {
                return decide(condition);
            }
            return Polyhedra.of(all, unknowns, expansion, budget).refutes(known, failure)
                    ? CheckedLemma.Status.CONFIRMED
                    : CheckedLemma.Status.OPEN;
        }

        CheckedLemma.Status decideByBlossoms(VerificationCondition condition) {
            if (!condition.demand().kind().isOfPotential()) {
                return decide(condition);
            }
            Fact all = Fact.all(relevance.completed(condition.known(), condition.failure()).stream()
                    .map(expansion::fact)
                    .toList());
            IntFunction<Optional<SmtTerm.Symbol>> symbol = number -> Optional.of(expansion.numbered(number))
                    .filter(SmtTerm.Symbol.class::isInstance)
                    .map(SmtTerm.Symbol.class::cast);
            boolean refuted = all.degree() <= 1 && solver.isPresent()
                    ? new Entailment(List.of(all), this::isWhole, solver.get()).impliesLinearly(Fact.FALSE)
                    : new BlossomProof(
                                    this::isWhole,
                                    number -> symbol.apply(number)
                                            .filter(one -> FunctionTerms.isMaximum(one)
                                                    || unknowns.role(one) == SmtSymbols.Role.JOINED)
                                            .isPresent(),
                                    number -> symbol.apply(number)
                                            .filter(FunctionTerms::isVague)
                                            .isPresent(),
                                    budget)
                            .refutes(all);
            return refuted ? CheckedLemma.Status.CONFIRMED : CheckedLemma.Status.OPEN;
        }

        /** The failure with fractions in place of inverses and squares of roots worked out, if it holds any, and no divisor can be zero. */
        private Optional<Fact> cleared(VerificationCondition condition) {
            List<SmtTerm.Symbol> symbols = unknowns.behind(List.of(condition.failure()));
            boolean defined = unknowns.equations().stream().anyMatch(equation -> symbols.contains(equation.subject()))
                    && symbols.stream()
                            .flatMap(symbol -> unknowns.divisor(symbol).stream())
                            .allMatch(divisor -> condition.known().contains(divisor.isNotZero())
                                    || decide(new VerificationCondition(
                                                    condition.demand(), unknowns, condition.known(), divisor.isZero()))
                                            == CheckedLemma.Status.CONFIRMED);
            return defined
                    ? Optional.of(Connectives.fold(condition.failure(), this::cleared, Fact::all, Fact::any))
                    : Optional.empty();
        }

        private Fact cleared(SmtTerm comparison) {
            Scalar difference = expansion.resolved(Connectives.difference(comparison));
            Relation relation = Connectives.relation(comparison);
            return relation.holds(1) == relation.holds(-1)
                    ? Fact.compare(expansion.withoutSquares(difference.numerator()), relation)
                    : Fact.compare(difference, relation);
        }

        private boolean isWhole(int number) {
            return expansion.numbered(number) instanceof SmtTerm.Symbol symbol && unknowns.isWhole(symbol);
        }

        private CheckedLemma.Status decide(Fact known, Fact failure) {
            Fact all = known.and(failure);
            budget.spend(all.polynomials().mapToLong(Polynomial::weight).sum());
            if (all.equals(Fact.FALSE)
                    || all.conjuncts().stream()
                            .anyMatch(fact -> fact instanceof Fact.Compare
                                    && all.conjuncts().contains(fact.negate()))) {
                return CheckedLemma.Status.CONFIRMED;
            }
            Optional<Map<Integer, Polynomial<Rational>>> solved = solved(all.conjuncts());
            if (solved.isPresent()) {
                return decide(known.substitute(solved.get(), budget), failure.substitute(solved.get(), budget));
            } else if (all.conjuncts().stream()
                    .allMatch(fact -> fact.side(Relation.NOT_EQUAL).isPresent())) {
                // No polynomial other than 0 vanishes everywhere.
                return CheckedLemma.Status.REJECTED;
            }
            if (examples.stream().anyMatch(model -> meets(model, all))) {
                return CheckedLemma.Status.REJECTED;
            } else if ((solver.isEmpty() || all.conjuncts().size() <= FEW_FACTS)
                    && Entailment.withoutSolver(all.rounded(this::isWhole), value -> Interval.ANY)
                            .isImpossible()) {
                return CheckedLemma.Status.CONFIRMED;
            }
            if (Orthant.refutes(all, budget) || LeadingForm.refutes(all) || vanishes(known, failure)) {
                return CheckedLemma.Status.CONFIRMED;
            }
            Optional<Entailment> facts = solver.map(z3 -> new Entailment(List.of(all), this::isWhole, z3));
            CheckedLemma.Status linear = facts.map(given -> ask(given, all, 0)).orElse(CheckedLemma.Status.OPEN);
            if (linear != CheckedLemma.Status.OPEN) {
                return linear;
            }
            return inCases(known, failure)
                    .orElseGet(() -> facts.map(given -> withProducts(given, known, failure))
                            .orElse(CheckedLemma.Status.OPEN));
        }

        /** Whether the failure says of a polynomial in one symbol that it is not zero, and the equations say that it is. */
        private boolean vanishes(Fact known, Fact failure) {
            return failure.side(Relation.NOT_EQUAL)
                    .filter(side -> side.variables().size() == 1
                            && side.degree() > 1
                            && new Ideal(List.of(known), MonomialOrder.GRADED, budget).contains(side))
                    .isPresent();
        }

        private CheckedLemma.Status withProducts(Entailment given, Fact known, Fact failure) {
            Optional<Map<Integer, Polynomial<Rational>>> tight = solved(given.equations());
            return tight.isPresent()
                    ? decide(known.substitute(tight.get(), budget), failure.substitute(tight.get(), budget))
                    : ask(given, known.and(failure), WitnessLimits.NONLINEAR_STEPS);
        }

        /** A symbol that an equation gives, with its value. A whole one needs a whole value, or that would be forgotten. */
        private Optional<Map<Integer, Polynomial<Rational>>> solved(List<Fact> facts) {
            for (Fact fact : facts) {
                Polynomial<Rational> side = fact.side(Relation.EQUAL).orElse(Polynomials.ZERO);
                for (int symbol : side.variables()) {
                    Optional<Polynomial<Rational>> value = side.coefficient(Monomial.of(symbol))
                            .map(slope -> Polynomials.variable(symbol).minus(side.times(slope.inverse())))
                            .filter(rest -> !rest.holds(other -> other == symbol)
                                    && (!isWhole(symbol) || Polynomials.isWhole(rest, this::isWhole)));
                    if (value.isPresent()) {
                        return Optional.of(Map.of(symbol, value.get()));
                    }
                }
            }
            return Optional.empty();
        }

        /** By the alternatives of one fact; first of one that shares a symbol with the failure. */
        private Optional<CheckedLemma.Status> inCases(Fact known, Fact failure) {
            List<Fact> forks = known.and(failure).conjuncts().stream()
                    .filter(Fact.Any.class::isInstance)
                    .toList();
            Set<Integer> asked = failure.variables();
            return forks.stream()
                    .filter(fork -> !Collections.disjoint(fork.variables(), asked))
                    .findFirst()
                    .or(() -> forks.stream().findFirst())
                    .map(fork -> {
                        CheckedLemma.Status status = CheckedLemma.Status.CONFIRMED;
                        for (Fact way : fork.disjuncts()) {
                            UnaryOperator<Fact> taken = facts -> Fact.all(facts.conjuncts().stream()
                                    .map(fact -> fact.equals(fork) ? way : fact)
                                    .toList());
                            status = decide(taken.apply(known), taken.apply(failure));
                            if (status != CheckedLemma.Status.CONFIRMED) {
                                break;
                            }
                        }
                        return status;
                    });
        }

        /** {@code steps} are for products; with none, each counts as an unknown of its own. */
        private CheckedLemma.Status ask(Entailment given, Fact all, int steps) {
            budget.spend(steps == 0 ? WitnessLimits.QUESTION_WORK : WitnessLimits.NONLINEAR_QUESTION_WORK);
            List<Answer> heard = new ArrayList<>();
            if (given.isImpossibleOverTheReals(() -> steps, heard::add)) {
                return CheckedLemma.Status.CONFIRMED;
            }
            Optional<Model> example = heard.stream()
                    .flatMap(answer -> answer.model().stream())
                    .filter(model -> meets(model, all))
                    .findFirst();
            example.ifPresent(examples::addFirst);
            if (examples.size() > KEPT_EXAMPLES) {
                examples.removeLast();
            }
            return example.isPresent() ? CheckedLemma.Status.REJECTED : CheckedLemma.Status.OPEN;
        }

        /** In exact arithmetic, whatever the solver has made of products and whole numbers. */
        private boolean meets(Model model, Fact all) {
            return all.holds(side -> Polynomials.value(side, model::value))
                    && all.variables().stream()
                            .filter(this::isWhole)
                            .allMatch(symbol -> model.value(symbol).isInteger());
        }
    }
}
