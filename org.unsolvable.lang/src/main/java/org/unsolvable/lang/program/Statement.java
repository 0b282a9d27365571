package org.unsolvable.lang.program;

import java.util.List;
import java.util.stream.Stream;

/** A statement of a program. */
public sealed interface Statement {
    <R> R accept(Visitor<R> visitor);

    /** It has no defaults, so that a new kind of statement does not compile until every visitor handles it. */
    interface Visitor<R> {
        R assignment(Assignment assignment);

        R branch(Branch branch);

        R loop(While loop);
    }

    /** Distinct targets, as many as values, assigned at once. */
    record Assignment(List<Expression.Name> targets, List<Value> values, Span span) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.assignment(this);
        }
    }

    /** An {@code elif} is a branch alone in {@code otherwise}. */
    record Branch(Condition condition, List<Statement> then, List<Statement> otherwise) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.branch(this);
        }
    }

    /** {@code head} is the place of the word {@code while}, where the claims are meant to hold. */
    record While(Span head, Condition guard, List<Claim> claims, List<Statement> body) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.loop(this);
        }
    }

    /** The names that the statements may assign, in the order of the text. */
    static Stream<Expression.Name> targets(List<Statement> statements) {
        return statements.stream()
                .flatMap(statement -> statement.accept(new Visitor<Stream<Expression.Name>>() {
                    @Override
                    public Stream<Expression.Name> assignment(Assignment assignment) {
                        return assignment.targets().stream();
                    }

                    @Override
                    public Stream<Expression.Name> branch(Branch branch) {
                        return Stream.concat(targets(branch.then()), targets(branch.otherwise()));
                    }

                    @Override
                    public Stream<Expression.Name> loop(While loop) {
                        return targets(loop.body());
                    }
                }));
    }

    /** The values of all assignments among the statements, in the order of the text. */
    static Stream<Value> values(List<Statement> statements) {
        return statements.stream()
                .flatMap(statement -> statement.accept(new Visitor<Stream<Value>>() {
                    @Override
                    public Stream<Value> assignment(Assignment assignment) {
                        return assignment.values().stream();
                    }

                    @Override
                    public Stream<Value> branch(Branch branch) {
                        return Stream.concat(values(branch.then()), values(branch.otherwise()));
                    }

                    @Override
                    public Stream<Value> loop(While loop) {
                        return values(loop.body());
                    }
                }));
    }
}
