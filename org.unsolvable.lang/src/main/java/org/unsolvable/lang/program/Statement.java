package org.unsolvable.lang.program;

import java.util.List;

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
}
