package org.unsolvable.lang.check.theorem;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.check.term.Untranslatable;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.report.witness.Obstacle;

/** The names at the head of a loop on which the next values of some others depend. The loop holds no other, and is never left. */
final class NeededNames {
    private final Set<String> atHead;

    private NeededNames(Set<String> atHead) {
        this.atHead = atHead;
    }

    static Set<String> of(Statement.While loop, Set<String> next) {
        return new NeededNames(next).before(loop.body(), next);
    }

    private Set<String> before(List<Statement> statements, Set<String> after) {
        Set<String> needed = after;
        for (int i = statements.size() - 1; i >= 0; i--) {
            needed = before(statements.get(i), needed);
        }
        return needed;
    }

    private static Set<String> union(Set<String> names, Stream<Expression> read) {
        return Stream.concat(names.stream(), read.flatMap(Expression::names).map(Expression.Name::name))
                .collect(Collectors.toSet());
    }

    private Set<String> before(Statement statement, Set<String> after) {
        return statement.accept(new Statement.Visitor<Set<String>>() {
            @Override
            public Set<String> assignment(Statement.Assignment assignment) {
                Set<String> kept = new HashSet<>(after);
                assignment.targets().forEach(target -> kept.remove(target.name()));
                return union(
                        kept,
                        IntStream.range(0, assignment.targets().size())
                                .filter(i -> after.contains(
                                        assignment.targets().get(i).name()))
                                .mapToObj(assignment.values()::get)
                                .flatMap(value -> value.expressions().stream()));
            }

            @Override
            public Set<String> branch(Statement.Branch branch) {
                List<Statement> both = List.of(branch);
                if (Statement.targets(both).noneMatch(target -> after.contains(target.name()))
                        && Statement.all(both, Statement.Jump.class).findAny().isEmpty()) {
                    return after;
                }
                Set<String> either = new HashSet<>(before(branch.then(), after));
                either.addAll(before(branch.otherwise(), after));
                return union(either, branch.condition().expressions());
            }

            @Override
            public Set<String> loop(Statement.While loop) {
                throw new Untranslatable(Obstacle.Kind.WRONG_SHAPE, loop.head());
            }

            @Override
            public Set<String> jump(Statement.Jump jump) {
                return atHead;
            }

            /** Every run passes it. */
            @Override
            public Set<String> assume(Statement.Assume assume) {
                return after;
            }

            @Override
            public Set<String> assertion(Statement.Assert assertion) {
                return after;
            }
        });
    }
}
