package org.unsolvable.lang.program;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** A whole file. {@code degree} and {@code goals} are those of its comments {@code # degree:} and {@code # goals:}. */
public record Program(OptionalInt degree, List<Goal> goals, List<Type> types, List<Statement> statements) {

    /** {@code Finite(values…)} or, with {@code range}, {@code FiniteRange(low, high)}. */
    public record Type(Expression.Name variable, boolean range, List<Expression> values, Span span) {}

    public Program withGoals(List<Goal> others) {
        return new Program(degree, List.copyOf(others), types, statements);
    }

    /** Its loops in the order of the text, each with the statements that lead to it. */
    public List<EnteredLoop> loops() {
        List<EnteredLoop> loops = new ArrayList<>();
        for (int i = 0; i < statements.size(); i++) {
            List<Statement> before = statements.subList(0, i);
            loops.addAll(statements.get(i).accept(new Statement.Visitor<List<EnteredLoop>>() {
                @Override
                public List<EnteredLoop> assignment(Statement.Assignment assignment) {
                    return List.of();
                }

                @Override
                public List<EnteredLoop> branch(Statement.Branch branch) {
                    return List.of();
                }

                @Override
                public List<EnteredLoop> loop(Statement.While loop) {
                    return List.of(new EnteredLoop(types, before, loop));
                }
            }));
        }
        return loops;
    }
}
