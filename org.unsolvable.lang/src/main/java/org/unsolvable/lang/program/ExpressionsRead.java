package org.unsolvable.lang.program;

import java.util.List;
import java.util.stream.Stream;

/** All expressions that some statements evaluate, in the order of the text. Claims are not evaluated. */
public final class ExpressionsRead implements Statement.Visitor<Stream<Expression>> {
    private ExpressionsRead() {}

    public static Stream<Expression> by(List<Statement> statements) {
        return statements.stream().flatMap(statement -> statement.accept(new ExpressionsRead()));
    }

    @Override
    public Stream<Expression> assignment(Statement.Assignment assignment) {
        return assignment.values().stream().flatMap(value -> value.expressions().stream());
    }

    @Override
    public Stream<Expression> branch(Statement.Branch branch) {
        return Stream.concat(
                branch.condition().expressions(), Stream.concat(by(branch.then()), by(branch.otherwise())));
    }

    @Override
    public Stream<Expression> loop(Statement.While loop) {
        return Stream.concat(loop.guard().expressions(), by(loop.body()));
    }

    @Override
    public Stream<Expression> jump(Statement.Jump jump) {
        return Stream.of();
    }

    @Override
    public Stream<Expression> assume(Statement.Assume assume) {
        return assume.condition().expressions();
    }

    @Override
    public Stream<Expression> assertion(Statement.Assert assertion) {
        return Stream.of();
    }
}
