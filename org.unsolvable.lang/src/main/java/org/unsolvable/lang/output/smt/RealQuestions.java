package org.unsolvable.lang.output.smt;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.unsolvable.lang.check.term.Connectives;
import org.unsolvable.lang.check.term.Expansion;
import org.unsolvable.lang.check.term.Operator;
import org.unsolvable.lang.check.term.SmtSymbols;
import org.unsolvable.lang.check.term.SmtTerm;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;

/**
 * A hint for a polynomial of high degree on polyhedra, on which {@link Refutation} would ask the solver for minutes. The check is put
 * among the reals, after a linear one has shown what whole numbers add to the comparisons.
 */
final class RealQuestions {
    private final SmtSymbols unknowns;
    private final Expansion expansion;
    private final Set<SmtTerm> restated = new LinkedHashSet<>();

    private RealQuestions(SmtSymbols unknowns, Budget budget) {
        this.unknowns = unknowns;
        expansion = Expansion.evaluating(unknowns, budget);
    }

    /** If all are unsat, the facts can't hold. Empty if they are linear. */
    static Optional<List<SmtQuestion>> of(List<SmtTerm> facts, SmtSymbols unknowns, Budget budget) {
        RealQuestions questions = new RealQuestions(unknowns, budget);
        return facts.stream().allMatch(fact -> questions.expansion.fact(fact).degree() <= 1)
                ? Optional.empty()
                : Optional.of(questions.parts(facts));
    }

    private List<SmtQuestion> parts(List<SmtTerm> facts) {
        List<SmtTerm> real = facts.stream()
                .map(fact -> Connectives.fold(fact, this::rounded, Connectives::all, Connectives::any))
                .filter(fact -> !isIdle(fact))
                .toList();
        SmtQuestion last = new SmtQuestion(unknowns, SmtQuestion.Form.REAL, real, List.of(), "");
        return restated.isEmpty()
                ? List.of(last)
                : List.of(
                        new SmtQuestion(
                                unknowns,
                                SmtQuestion.Form.SORTED,
                                List.of(Connectives.any(List.copyOf(restated))),
                                List.of(),
                                "This rounds the comparisons of whole numbers for the next part."),
                        last);
    }

    /** A solver needs no cases that cover all reals. */
    private static boolean isIdle(SmtTerm fact) {
        List<SmtTerm> ways = Connectives.alternatives(fact);
        return ways.stream().anyMatch(way -> ways.contains(Connectives.negated(way)));
    }

    private boolean isWhole(int number) {
        return expansion.numbered(number) instanceof SmtTerm.Symbol symbol && unknowns.isWhole(symbol);
    }

    private SmtTerm rounded(SmtTerm comparison) {
        Fact fact = expansion.fact(comparison);
        if (fact.degree() != 1) {
            return comparison;
        }
        Fact rounded = fact.side(Relation.NOT_EQUAL)
                .map(side -> Fact.positive(side).or(Fact.positive(side.negate())))
                .orElse(fact)
                .rounded(this::isWhole);
        if (rounded.equals(fact)
                || !fact.variables().stream().allMatch(this::isWhole)
                || !rounded.disjuncts().stream().allMatch(Fact.Compare.class::isInstance)) {
            return comparison;
        }
        SmtTerm written = Connectives.any(rounded.disjuncts().stream()
                .map(Fact.Compare.class::cast)
                .map(way -> Operator.of(way.relation()).of(expansion.term(way.polynomial()), SmtTerm.of(0)))
                .toList());
        restated.add(Connectives.all(List.of(comparison, Connectives.negated(written))));
        return written;
    }
}
