package org.unsolvable.lang.program;

import java.util.List;

/** What one variable of an assignment receives. */
public sealed interface Value {
    Span span();

    record Plain(Expression expression) implements Value {
        @Override
        public Span span() {
            return expression.span();
        }
    }

    /** With one probability fewer than options, the last option takes what remains. */
    record Choice(List<Expression> options, List<Expression> probabilities, Span span) implements Value {}

    /** The number of arguments suits the distribution. */
    record Draw(Distribution distribution, List<Expression> arguments, Span span) implements Value {}
}
