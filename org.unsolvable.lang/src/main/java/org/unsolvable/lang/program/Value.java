package org.unsolvable.lang.program;

import java.util.List;

/** What one variable of an assignment receives. */
public sealed interface Value {
    <R> R accept(Visitor<R> visitor);

    /** One method for each kind, and no defaults. */
    interface Visitor<R> {
        R plain(Plain plain);

        R choice(Choice choice);

        R draw(Draw draw);

        R any(Any any);
    }

    Span span();

    record Plain(Expression expression) implements Value {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.plain(this);
        }

        @Override
        public Span span() {
            return expression.span();
        }
    }

    /** With one probability fewer than options, the last option takes what remains. */
    record Choice(List<Expression> options, List<Expression> probabilities, Span span) implements Value {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.choice(this);
        }
    }

    /** The number of arguments suits the distribution. */
    record Draw(Distribution distribution, List<Expression> arguments, Span span) implements Value {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.draw(this);
        }
    }

    /** {@code x = *}: any number of the set, chosen anew each time. */
    record Any(NumberSet set, Span span) implements Value {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.any(this);
        }
    }

    default List<Expression> expressions() {
        return accept(Operands.OF_VALUE);
    }

    default boolean isRandom() {
        return accept(new Visitor<Boolean>() {
            @Override
            public Boolean plain(Plain plain) {
                return false;
            }

            @Override
            public Boolean choice(Choice choice) {
                return true;
            }

            @Override
            public Boolean any(Any any) {
                return false;
            }

            @Override
            public Boolean draw(Draw draw) {
                return true;
            }
        });
    }

    /** Whether it has finitely many values in each state. */
    default boolean hasFewValues() {
        return !(this instanceof Any)
                && !(this instanceof Draw draw
                        && (draw.distribution().isContinuous()
                                || !draw.distribution().isBounded()));
    }
}
