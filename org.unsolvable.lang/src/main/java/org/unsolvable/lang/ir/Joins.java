package org.unsolvable.lang.ir;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;
import org.unsolvable.lang.program.budget.SemanticsLimits;

/** Finds the statements before which a cut point keeps the number of paths from growing with each further branch. */
final class Joins implements Statement.Visitor<Long> {
    private final Set<Statement> cut = Collections.newSetFromMap(new IdentityHashMap<>());
    private long arriving;
    private long leaving;

    private Joins() {}

    static Set<Statement> of(List<Statement> statements) {
        Joins joins = new Joins();
        joins.through(statements, 1);
        return joins.cut;
    }

    /** How many paths leave the statements, if so many arrive. */
    private long through(List<Statement> statements, long paths) {
        long now = paths;
        for (Statement statement : statements) {
            if (now > SemanticsLimits.PATHS_BEFORE_A_CUT && !(statement instanceof Statement.While)) {
                cut.add(statement);
                now = 1;
            }
            arriving = now;
            now = statement.accept(this);
        }
        return now;
    }

    @Override
    public Long assignment(Statement.Assignment assignment) {
        long paths = arriving;
        for (Value value : assignment.values()) {
            paths = Math.min(Integer.MAX_VALUE, paths * options(value));
            paths = Math.min(Integer.MAX_VALUE, paths << Math.min(Short.SIZE, cases(value)));
        }
        return paths;
    }

    /** How many of its functions pick one of two values. */
    private static long cases(Value value) {
        return value.expressions().stream()
                .flatMap(Expression::parts)
                .filter(part -> part instanceof Expression.Application call
                        && call.function().picks())
                .count();
    }

    private static int options(Value value) {
        if (value instanceof Value.Draw draw) {
            return draw.asChoice().map(Joins::options).orElse(1);
        }
        return value instanceof Value.Choice choice ? choice.options().size() : 1;
    }

    @Override
    public Long branch(Statement.Branch branch) {
        long paths = arriving;
        return through(branch.then(), paths * branch.condition().atoms().count()) + through(branch.otherwise(), paths);
    }

    @Override
    public Long loop(Statement.While loop) {
        long outer = leaving;
        leaving = loop.guard().atoms().count();
        through(loop.body(), 1);
        long own = leaving;
        leaving = outer;
        return own;
    }

    @Override
    public Long jump(Statement.Jump jump) {
        leaving += jump.kind() == Statement.Jump.Kind.BREAK ? arriving : 0;
        return 0L;
    }

    @Override
    public Long assume(Statement.Assume assume) {
        return arriving * paths(assume.condition());
    }

    private static long paths(Condition condition) {
        return condition instanceof Condition.And all
                ? all.operands().stream()
                        .map(Joins::paths)
                        .reduce(1L, (a, b) -> Math.min(SemanticsLimits.PATHS_BEFORE_A_CUT + 1, a * b))
                : condition.atoms().count();
    }

    @Override
    public Long assertion(Statement.Assert assertion) {
        return arriving;
    }
}
