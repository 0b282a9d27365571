package org.unsolvable.lang.program;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Arithmetic as written. Sums and products are flat, so that a long one is not a deep one. */
public sealed interface Expression permits Expression.Leaf, Expression.Smooth, Expression.Piecewise {
    /** It has no operands. */
    sealed interface Leaf extends Expression {
        @Override
        default List<Expression> operands() {
            return List.of();
        }
    }

    /** An operation that recurrences can hold, at least as a value that is computed from its operands. */
    sealed interface Smooth extends Expression {}

    /** An operation that is defined by cases, as {@code div} is. Recurrences can't hold it. */
    sealed interface Piecewise extends Expression {}

    <R> R accept(Visitor<R> visitor);

    /** One method for each kind, and no defaults. */
    interface Visitor<R> {
        R literal(Literal literal);

        R name(Name name);

        R pi(Pi pi);

        R sum(Sum sum);

        R product(Product product);

        R negation(Negation negation);

        R reciprocal(Reciprocal reciprocal);

        R power(Power power);

        R wholeDivision(WholeDivision division);

        R call(Call call);

        R application(Application application);

        R startValue(StartValue startValue);

        R expectation(Expectation expectation);
    }

    Span span();

    /** An exact number without a sign. */
    record Literal(BigDecimal value, Span span) implements Leaf {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.literal(this);
        }
    }

    /** A variable, or a parameter if nothing assigns it. */
    record Name(String name, Span span) implements Leaf {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.name(this);
        }
    }

    /** {@code pi} or {@code π}, where it is the number and no parameter. */
    record Pi(Span span) implements Leaf {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.pi(this);
        }
    }

    /** {@code a - b} is the sum of {@code a} and the negation of {@code b}. */
    record Sum(List<Expression> terms, Span span) implements Smooth {
        @Override
        public List<Expression> operands() {
            return terms;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.sum(this);
        }
    }

    /** {@code a / b} is the product of {@code a} and the reciprocal of {@code b}. */
    record Product(List<Expression> factors, Span span) implements Smooth {
        @Override
        public List<Expression> operands() {
            return factors;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.product(this);
        }
    }

    record Negation(Expression operand, Span span) implements Smooth {
        @Override
        public List<Expression> operands() {
            return List.of(operand);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.negation(this);
        }
    }

    record Reciprocal(Expression operand, Span span) implements Smooth {
        @Override
        public List<Expression> operands() {
            return List.of(operand);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.reciprocal(this);
        }
    }

    record Power(Expression base, Expression exponent, Span span) implements Smooth {
        @Override
        public List<Expression> operands() {
            return List.of(base, exponent);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.power(this);
        }
    }

    /** {@code dividend div divisor}, which rounds down, or with {@code remainder} what that leaves: {@code mod}. */
    record WholeDivision(Expression dividend, Expression divisor, boolean remainder, Span span) implements Piecewise {
        @Override
        public List<Expression> operands() {
            return List.of(dividend, divisor);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.wholeDivision(this);
        }
    }

    record Call(Transcendental function, Expression argument, Span span) implements Smooth {
        @Override
        public List<Expression> operands() {
            return List.of(argument);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.call(this);
        }
    }

    /** It has one operand, or two if the function {@linkplain StandardFunction#joins joins} them. */
    record Application(StandardFunction function, List<Expression> operands, Span span) implements Smooth {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.application(this);
        }
    }

    /** {@code x(0)}, in a claim only. */
    record StartValue(String variable, Span span) implements Leaf {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.startValue(this);
        }
    }

    /** {@code E(…)}, in a claim only, and never inside another. */
    record Expectation(Expression operand, Span span) implements Smooth {
        @Override
        public List<Expression> operands() {
            return List.of(operand);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.expectation(this);
        }
    }

    List<Expression> operands();

    /** Visits this expression and all below it, from left to right. */
    default void walk(Consumer<Expression> visitor) {
        visitor.accept(this);
        for (Expression operand : operands()) {
            operand.walk(visitor);
        }
    }

    /** This expression and all below it, from left to right. */
    default Stream<Expression> parts() {
        Stream.Builder<Expression> parts = Stream.builder();
        walk(parts);
        return parts.build();
    }

    default Stream<Name> names() {
        return parts().filter(Name.class::isInstance).map(Name.class::cast);
    }

    /** Whether a part of it is defined by cases. */
    default boolean isPiecewise() {
        for (Expression operand : operands()) {
            if (operand.isPiecewise()) {
                return true;
            }
        }
        return this instanceof Piecewise;
    }
}
