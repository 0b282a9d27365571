package org.unsolvable.lang.program;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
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

        /** {@code value mod 1 == 0}. */
        public static Comparison whole(Expression value) {
            Span span = value.span();
            return of(
                    new Expression.WholeDivision(value, new Expression.Literal(BigDecimal.ONE, span), true, span),
                    Relation.EQUAL,
                    0);
        }

        /** With a number that is not negative. */
        public static Comparison of(Expression value, Relation relation, int number) {
            return new Comparison(
                    value, relation, new Expression.Literal(BigDecimal.valueOf(number), value.span()), value.span());
        }

        /** The x of {@code x mod 1 == 0}. */
        public Optional<Expression> saidToBeWhole() {
            return relation == Relation.EQUAL
                            && isNumber(right, 0)
                            && left instanceof Expression.WholeDivision division
                            && division.remainder()
                            && isNumber(division.divisor(), 1)
                    ? Optional.of(division.dividend())
                    : Optional.empty();
        }

        private static boolean isNumber(Expression expression, int value) {
            return expression instanceof Expression.Literal literal
                    && literal.value().compareTo(BigDecimal.valueOf(value)) == 0;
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

    /** With each of those replaced. */
    default Condition withAtoms(UnaryOperator<Condition> change) {
        List<Condition> parts = accept(Operands.OF_CONDITION).stream()
                .map(part -> part.withAtoms(change))
                .toList();
        if (this instanceof Not) {
            return new Not(parts.get(0), span());
        } else if (this instanceof And) {
            return new And(parts, span());
        }
        return this instanceof Or ? new Or(parts, span()) : change.apply(this);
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
