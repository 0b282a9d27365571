package org.unsolvable.lang.analysis;

import java.math.BigDecimal;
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
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.report.Assumption;
import org.unsolvable.lang.report.formula.Equation;

/** What the proofs over a whole program take for granted: the types of its inputs, and what operations need where that is not proved. */
record ProgramAssumptions(ProgramFacts facts) {
    /** A bound past this only repeats the range of a machine's integers. */
    private static final BigDecimal MACHINE_RANGE = BigDecimal.valueOf(Integer.MAX_VALUE - 1);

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
        return Stream.of(flow.inputTypes().conjuncts().stream().flatMap(this::ofType), written(), needed)
                .flatMap(some -> some)
                .distinct()
                .toList();
    }

    /** The comparisons of parameters that the program begins by assuming. A result that is copied must take them along. */
    private Stream<Assumption> written() {
        Names names = facts.flow().names();
        return facts.flow().program().statements().stream()
                .takeWhile(
                        statement -> statement instanceof Statement.Assume || statement instanceof Statement.Assignment)
                .flatMap(statement -> statement instanceof Statement.Assume assume
                                && assume.origin() == Statement.Assume.Origin.WRITTEN
                        ? (assume.condition() instanceof Condition.And all
                                ? all.operands().stream()
                                : Stream.of(assume.condition()))
                        : Stream.empty())
                .filter(condition -> condition
                        .expressions()
                        .flatMap(Expression::parts)
                        .allMatch(part -> part instanceof Expression.Name name
                                ? names.isInput(names.find(name.name()).orElseThrow())
                                : !(part instanceof Expression.WholeDivision
                                        || part instanceof Expression.Literal number
                                                && number.value().compareTo(MACHINE_RANGE) > 0)))
                .flatMap(condition -> condition instanceof Condition.Comparison sides
                        ? Stream.of(Assumption.that(
                                ExpressionFormula.of(sides.left()),
                                sides.relation(),
                                ExpressionFormula.of(sides.right())))
                        : Stream.empty());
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
