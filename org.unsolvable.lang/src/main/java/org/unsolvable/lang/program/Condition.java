package org.unsolvable.lang.program;

import java.util.List;

/** The test of a branch or of the loop. */
public sealed interface Condition {
    Span span();

    record Truth(boolean value, Span span) implements Condition {}

    /** The star: either way. */
    record Free(Span span) implements Condition {}

    record Comparison(Expression left, Relation relation, Expression right, Span span) implements Condition {}

    record Not(Condition operand, Span span) implements Condition {}

    record And(List<Condition> operands, Span span) implements Condition {}

    record Or(List<Condition> operands, Span span) implements Condition {}
}
