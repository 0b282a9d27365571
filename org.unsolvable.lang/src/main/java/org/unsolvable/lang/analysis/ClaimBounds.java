package org.unsolvable.lang.analysis;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.bound.PotentialBounds;
import org.unsolvable.lang.engine.exit.question.QuestionScope;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.BoundLimits;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.reason.ProgramReason;
import org.unsolvable.lang.result.ClaimDecision;

/** Proves a claim at the end of a program by a bound on the difference of its sides. The least bound on one side need not be the one that it states. */
record ClaimBounds(QuestionScope scope, BoundStep bounds) {
    Optional<ClaimDecision> proof(Claim claim, Budget work) {
        List<Condition> parts =
                claim.condition() instanceof Condition.And all ? all.operands() : List.of(claim.condition());
        boolean proved = scope.flow().program().loops().stream().allMatch(scope::ends)
                && parts.stream()
                        .allMatch(
                                part -> part instanceof Condition.Comparison comparison && isProved(comparison, work));
        return Optional.of(ClaimDecision.proved(new ProgramReason.Proof(
                        ProgramReason.Proof.Method.POTENTIAL,
                        scope.facts().faults().linesBefore(claim))))
                .filter(any -> proved);
    }

    private boolean isProved(Condition.Comparison comparison, Budget work) {
        Relation relation = comparison.relation();
        if (relation.holds(1) == relation.holds(-1)) {
            return false;
        }
        List<Expression> sides = Stream.of(comparison.left(), comparison.right())
                .flatMap(side -> inOneRun(side).stream())
                .toList();
        if (sides.size() < 2) {
            return false;
        }
        int large = relation.holds(1) ? 0 : 1;
        Expression excess = new Expression.Sum(
                List.of(sides.get(1 - large), new Expression.Negation(sides.get(large), comparison.span())),
                comparison.span());
        PotentialBounds search = bounds.search(excess, work);
        return work.part(BoundLimits.ASKED_WORK, part -> search.above(false, part))
                .flatMap(found -> found)
                .filter(most ->
                        bounds.hasSign(most.value(), relation.holds(0) ? Relation.LESS_OR_EQUAL : Relation.LESS))
                .isPresent();
    }

    /** A value whose mean the side of a claim is. In a random program, that is what stands in E(…), or has no variable. */
    private Optional<Expression> inOneRun(Expression side) {
        Set<String> variables = Statement.targets(scope.flow().program().statements())
                .map(Expression.Name::name)
                .collect(Collectors.toSet());
        return (side instanceof Expression.Expectation mean
                        ? Optional.of(mean.operand())
                        : Optional.of(side)
                                .filter(any -> !scope.flow().program().probabilistic()
                                        || side.names().noneMatch(name -> variables.contains(name.name()))))
                .filter(bounds::isOfOneRun);
    }
}
