package org.unsolvable.lang.engine.enclosure;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.ExpressionsRead;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;

/**
 * A variable that the only loop just adds to, such as a count of the days. With it in the state, a finite chain would have no
 * end of states. So each iteration begins it anew, and its final value is the sum over the states that a run visits.
 *
 * @param program with that change
 * @param breaks whether the last share is added on the way to the end, and not to the head
 */
record Accumulator(Program program, boolean breaks) {
    static Optional<Accumulator> of(Program program, String name) {
        List<Statement> all = program.statements();
        if (program.loops().size() != 1 || !all.contains(program.loops().get(0))) {
            return Optional.empty();
        }
        Statement.While loop = program.loops().get(0);
        List<Statement> onward = all.subList(all.indexOf(loop), all.size());
        long additions = Statement.all(loop.body(), Statement.Assignment.class)
                .filter(assignment -> IntStream.range(0, assignment.targets().size())
                        .anyMatch(i -> is(assignment.targets().get(i), name)
                                && assignment.values().get(i) instanceof Value.Plain plain
                                && plain.expression() instanceof Expression.Sum sum
                                && sum.terms().stream().anyMatch(term -> is(term, name))))
                .count();
        // Each addition reads it and assigns it once, so any other use shows in these counts.
        boolean onlyAdded = additions > 0
                && Statement.targets(onward).filter(target -> is(target, name)).count() == additions
                && ExpressionsRead.by(onward)
                                .flatMap(Expression::names)
                                .filter(read -> is(read, name))
                                .count()
                        == additions;
        boolean leavesOneWay = !loop.hasBreak() || loop.guard() instanceof Condition.Truth;
        Statement anew = new Statement.Assignment(
                List.of(new Expression.Name(name, Span.START)),
                List.of(new Value.Plain(new Expression.Literal(BigDecimal.ZERO, Span.START))),
                Span.START);
        return Optional.of(new Accumulator(
                        program.withStatements(Statement.beginning(all, any -> List.of(anew))), loop.hasBreak()))
                .filter(any -> onlyAdded && leavesOneWay);
    }

    private static boolean is(Expression expression, String name) {
        return expression instanceof Expression.Name read && read.name().equals(name);
    }
}
