package org.unsolvable.lang.check.theorem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unsolvable.lang.check.term.Untranslatable;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.NumberSet;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;
import org.unsolvable.lang.report.witness.Lemma;
import org.unsolvable.lang.report.witness.Obstacle;
import org.unsolvable.lang.report.witness.Route;

/** The programs that lemmas speak of in place of the one that was written. */
final class Rewriting {
    private Rewriting() {}

    static Program counting(Program program, Lemma.Counter counter) {
        if (program.names().contains(counter.name())) {
            throw new Untranslatable(Obstacle.Kind.WRONG_SHAPE, Span.START);
        }
        Optional<Statement.While> only =
                counter.loop().stream().mapToObj(program.loops()::get).findFirst();
        return program.withStatements(Statement.counting(
                only.map(program::through).orElse(program.statements()),
                new Expression.Name(counter.name(), Span.START),
                loop -> only.map(one -> one.identity() == loop.identity()).orElse(true)));
    }

    /** Its first loop goes on for ever. With its guard, an iteration changes nothing once that has failed. A star is no guard. */
    static Program unending(Program program, boolean withGuard) {
        Statement.While first = program.loops().get(0);
        int place = program.statements().indexOf(first);
        if (place < 0 || !Program.isPlain(first.body())) {
            throw new Untranslatable(Obstacle.Kind.WRONG_SHAPE, first.head());
        }
        Statement loop = new Statement.While(
                first.identity(),
                first.head(),
                first.extent(),
                new Condition.Truth(true, first.head()),
                List.of(),
                withGuard && !(first.guard() instanceof Condition.Free)
                        ? List.of(new Statement.Branch(first.guard(), first.body(), List.of()))
                        : first.body());
        return program.withStatements(Stream.concat(program.statements().subList(0, place).stream(), Stream.of(loop))
                .toList());
    }

    /** With each star resolved as the route says. One that it does not name is true, or 0. */
    static Program resolved(Program program, Route route) {
        return program.withStatements(Statement.rewritten(
                program.statements(),
                statement -> List.of(statement.accept(new Statement.Visitor<Statement>() {
                    @Override
                    public Statement assignment(Statement.Assignment assignment) {
                        return new Statement.Assignment(
                                assignment.targets(),
                                assignment.values().stream()
                                        .map(value -> value instanceof Value.Any any ? resolved(any, route) : value)
                                        .toList(),
                                assignment.span());
                    }

                    @Override
                    public Statement branch(Statement.Branch branch) {
                        return new Statement.Branch(
                                resolved(branch.condition(), route), branch.then(), branch.otherwise());
                    }

                    @Override
                    public Statement loop(Statement.While loop) {
                        return new Statement.While(
                                loop.identity(),
                                loop.head(),
                                loop.extent(),
                                resolved(loop.guard(), route),
                                loop.claims(),
                                loop.body());
                    }

                    @Override
                    public Statement jump(Statement.Jump jump) {
                        return jump;
                    }

                    @Override
                    public Statement assume(Statement.Assume assume) {
                        return assume;
                    }

                    @Override
                    public Statement assertion(Statement.Assert assertion) {
                        return assertion;
                    }
                }))));
    }

    private static Value resolved(Value.Any any, Route route) {
        int value = route.freeValues().getOrDefault(any.span(), 0);
        if (value < 0 && any.set() == NumberSet.NAT) {
            throw new Untranslatable(Obstacle.Kind.STEM_DIVERGES, any.span());
        }
        Expression size = new Expression.Literal(BigDecimal.valueOf(value).abs(), any.span());
        return new Value.Plain(value < 0 ? new Expression.Negation(size, any.span()) : size);
    }

    private static Condition resolved(Condition condition, Route route) {
        return condition.withAtoms(atom -> atom instanceof Condition.Free
                ? new Condition.Truth(route.stars().getOrDefault(atom.span(), true), atom.span())
                : atom);
    }

    /** Without the assignments that lead straight to a {@code break} of its own. They have no say in whether or when it is left. */
    static Statement.While untilLeaving(Statement.While loop) {
        return loop.with(loop.claims(), untilLeaving(loop.body()));
    }

    private static List<Statement> untilLeaving(List<Statement> block) {
        List<Statement> kept = new ArrayList<>();
        for (Statement statement : block) {
            while (statement instanceof Statement.Jump jump
                    && jump.kind() == Statement.Jump.Kind.BREAK
                    && !kept.isEmpty()
                    && kept.get(kept.size() - 1) instanceof Statement.Assignment) {
                kept.remove(kept.size() - 1);
            }
            kept.add(
                    statement instanceof Statement.Branch branch
                            ? new Statement.Branch(
                                    branch.condition(), untilLeaving(branch.then()), untilLeaving(branch.otherwise()))
                            : statement);
        }
        return kept;
    }
}
