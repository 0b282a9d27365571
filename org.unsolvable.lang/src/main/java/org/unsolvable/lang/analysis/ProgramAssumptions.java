package org.unsolvable.lang.analysis;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.unsolvable.lang.analysis.flow.ControlFlow;
import org.unsolvable.lang.analysis.flow.Names;
import org.unsolvable.lang.analysis.loop.ExpressionFormula;
import org.unsolvable.lang.analysis.prove.FactWriter;
import org.unsolvable.lang.analysis.prove.Outcome;
import org.unsolvable.lang.analysis.prove.ProgramFacts;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.report.Assumption;
import org.unsolvable.lang.report.formula.Equation;

/** What the proofs over a whole program take for granted: the types of its inputs, and what operations need where that is not proved. */
record ProgramAssumptions(ProgramFacts facts) {
    List<Assumption> all() {
        ControlFlow flow = facts.flow();
        Stream<Assumption> needed = facts.outcomes().entrySet().stream()
                .filter(entry -> !(entry.getValue() instanceof Outcome.Proved))
                .map(Map.Entry::getKey)
                // A plain loop lists what it divides by itself.
                .filter(obligation -> flow.program().plainLoop().isEmpty())
                .filter(obligation -> !obligation.isDivisorOfAClaim(flow.program()))
                .flatMap(obligation -> obligation.needs().stream())
                .flatMap(this::ofOperation);
        return Stream.concat(flow.inputTypes().conjuncts().stream().flatMap(this::ofType), needed)
                .distinct()
                .toList();
    }

    private Stream<Assumption> ofType(Fact fact) {
        FactWriter writer = new FactWriter(facts.flow().names());
        if (fact instanceof Fact.Multiple whole) {
            return Stream.of(new Assumption.Whole(writer.polynomial(whole.polynomial()), OptionalInt.empty()));
        }
        return writer.clauses(fact).stream()
                .map(clause -> clause.alternatives().size() == 1
                        ? new Assumption.Comparison(clause.alternatives().get(0), OptionalInt.empty())
                        : new Assumption.OneOf(
                                clause.alternatives().get(0).left(),
                                clause.alternatives().stream()
                                        .map(Equation::right)
                                        .toList()));
    }

    private Stream<Assumption> ofOperation(Condition condition) {
        Names names = facts.flow().names();
        return condition
                .atoms()
                .filter(Condition.Comparison.class::isInstance)
                .map(Condition.Comparison.class::cast)
                .map(sides -> {
                    boolean varies = sides.left()
                            .parts()
                            .anyMatch(part -> part instanceof Expression.Name name
                                    && !names.isInput(names.find(name.name()).orElseThrow()));
                    OptionalInt line = varies ? OptionalInt.of(condition.span().line()) : OptionalInt.empty();
                    return sides.relation() == Relation.EQUAL && sides.left() instanceof Expression.WholeDivision whole
                            ? new Assumption.Whole(ExpressionFormula.of(whole.dividend()), line)
                            : new Assumption.Comparison(
                                    new Equation(
                                            ExpressionFormula.of(sides.left()),
                                            sides.relation(),
                                            ExpressionFormula.of(sides.right())),
                                    line);
                });
    }
}
