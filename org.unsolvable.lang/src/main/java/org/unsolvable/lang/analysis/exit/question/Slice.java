package org.unsolvable.lang.analysis.exit.question;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.ExpressionsRead;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;

/** The part of some statements that decides the values of the wanted names at their end, and whether that end is reached. */
final class Slice implements Statement.Visitor<Optional<Statement>> {
    private final Set<String> needed;
    private final Predicate<Statement.While> ends;

    private Slice(Collection<String> wanted, Predicate<Statement.While> ends) {
        needed = new HashSet<>(wanted);
        this.ends = ends;
    }

    /** A loop that {@code ends}, and changes nothing that is needed, is left out. So are all claims. */
    static List<Statement> of(List<Statement> statements, Collection<String> wanted, Predicate<Statement.While> ends) {
        Slice slice = new Slice(wanted, ends);
        while (true) {
            int before = slice.needed.size();
            List<Statement> kept = slice.kept(statements);
            if (slice.needed.size() == before) {
                return kept;
            }
        }
    }

    static Stream<String> names(Stream<Expression> expressions) {
        return expressions
                .flatMap(Expression::parts)
                .flatMap(part -> part instanceof Expression.Name name ? Stream.of(name.name()) : Stream.empty());
    }

    private List<Statement> kept(List<Statement> statements) {
        return statements.stream()
                .flatMap(statement -> statement.accept(this).stream())
                .toList();
    }

    private Optional<Statement> keep(Statement statement, Stream<Expression> read) {
        names(read).forEach(needed::add);
        return Optional.of(statement);
    }

    @Override
    public Optional<Statement> assignment(Statement.Assignment assignment) {
        List<Integer> kept = IntStream.range(0, assignment.targets().size())
                .filter(i -> needed.contains(assignment.targets().get(i).name())
                        || mayFail(assignment.values().get(i).expressions().stream()))
                .boxed()
                .toList();
        List<Expression.Name> targets =
                kept.stream().map(assignment.targets()::get).toList();
        List<Value> values = kept.stream().map(assignment.values()::get).toList();
        return kept.isEmpty()
                ? Optional.empty()
                : keep(
                        new Statement.Assignment(targets, values, assignment.span()),
                        Stream.concat(
                                targets.stream(), values.stream().flatMap(value -> value.expressions().stream())));
    }

    /** A run that divides by zero does not reach the end. */
    private static boolean mayFail(Stream<Expression> expressions) {
        return expressions
                .flatMap(Expression::parts)
                .anyMatch(part -> part instanceof Expression.WholeDivision division
                        && !(division.divisor() instanceof Expression.Literal));
    }

    @Override
    public Optional<Statement> branch(Statement.Branch branch) {
        List<Statement> then = kept(branch.then());
        List<Statement> otherwise = kept(branch.otherwise());
        return then.isEmpty()
                        && otherwise.isEmpty()
                        && !mayFail(branch.condition().expressions())
                ? Optional.empty()
                : keep(
                        new Statement.Branch(branch.condition(), then, otherwise),
                        branch.condition().expressions());
    }

    @Override
    public Optional<Statement> loop(Statement.While loop) {
        List<Statement> whole = List.of(loop);
        boolean idle = Statement.all(whole, Statement.While.class).allMatch(ends)
                && Statement.targets(whole).noneMatch(target -> needed.contains(target.name()))
                && Statement.all(whole, Statement.Assume.class)
                        .allMatch(assume -> assume.origin() == Statement.Assume.Origin.RANGE)
                && !mayFail(ExpressionsRead.by(whole));
        return idle
                ? Optional.empty()
                : keep(
                        new Statement.While(loop.head(), loop.extent(), loop.guard(), List.of(), kept(loop.body())),
                        loop.guard().expressions());
    }

    @Override
    public Optional<Statement> jump(Statement.Jump jump) {
        return Optional.of(jump);
    }

    @Override
    public Optional<Statement> assume(Statement.Assume assume) {
        return keep(assume, assume.condition().expressions());
    }

    @Override
    public Optional<Statement> assertion(Statement.Assert assertion) {
        return Optional.empty();
    }
}
