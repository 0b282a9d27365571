package org.unsolvable.lang.program;

import java.util.List;

/** A statement of the start or the body. */
public sealed interface Statement {
    /** Distinct targets, as many as values, assigned at once. */
    record Assignment(List<Expression.Name> targets, List<Value> values, Span span) implements Statement {}

    /** An {@code elif} is a branch alone in {@code otherwise}. */
    record Branch(Condition condition, List<Statement> then, List<Statement> otherwise) implements Statement {}
}
