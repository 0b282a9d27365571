package org.unsolvable.lang.program;

import java.util.List;

/** The test of a branch or of the loop. */
public sealed interface Condition {
    <R> R accept(Visitor<R> visitor);

    /** One method for each kind, and no defaults. */
    interface Visitor<R> {
        R truth(Truth truth);

        R free(Free free);

        R comparison(Comparison comparison);

        R not(Not negation);

        R and(And conjunction);

        R or(Or disjunction);
    }

    Span span();

    record Truth(boolean value, Span span) implements Condition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.truth(this);
        }
    }

    /** The star: either way. */
    record Free(Span span) implements Condition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.free(this);
        }
    }

    record Comparison(Expression left, Relation relation, Expression right, Span span) implements Condition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.comparison(this);
        }
    }

    record Not(Condition operand, Span span) implements Condition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.not(this);
        }
    }

    record And(List<Condition> operands, Span span) implements Condition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.and(this);
        }
    }

    record Or(List<Condition> operands, Span span) implements Condition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.or(this);
        }
    }
}
