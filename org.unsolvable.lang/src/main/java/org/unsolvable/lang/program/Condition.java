package org.unsolvable.lang.program;

import java.util.List;
import java.util.stream.Stream;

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

    /** The comparisons, stars and truth values that it is made of, from left to right. */
    default Stream<Condition> atoms() {
        List<Condition> parts = accept(Operands.OF_CONDITION);
        return parts.isEmpty() ? Stream.of(this) : parts.stream().flatMap(Condition::atoms);
    }

    /** The sides of its comparisons, from left to right. */
    default Stream<Expression> expressions() {
        return accept(new Visitor<Stream<Expression>>() {
            @Override
            public Stream<Expression> truth(Truth truth) {
                return Stream.of();
            }

            @Override
            public Stream<Expression> free(Free free) {
                return Stream.of();
            }

            @Override
            public Stream<Expression> comparison(Comparison comparison) {
                return Stream.of(comparison.left(), comparison.right());
            }

            @Override
            public Stream<Expression> not(Not not) {
                return not.operand().expressions();
            }

            @Override
            public Stream<Expression> and(And conjunction) {
                return conjunction.operands().stream().flatMap(Condition::expressions);
            }

            @Override
            public Stream<Expression> or(Or disjunction) {
                return disjunction.operands().stream().flatMap(Condition::expressions);
            }
        });
    }
}
