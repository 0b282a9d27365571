package org.unsolvable.lang.program;

import java.util.List;
import java.util.stream.Stream;

/** What the user asks about the state. */
public sealed interface Goal {
    <R> R accept(Visitor<R> visitor);

    /** One method for each kind, and no defaults. */
    interface Visitor<R> {
        R mean(Mean mean);

        R central(Central central);

        R cumulant(Cumulant cumulant);

        R variance(Variance variance);

        R covariance(Covariance covariance);

        R probability(Probability probability);

        R derivative(Derivative derivative);

        R tail(Tail tail);
    }

    /** {@code E(x**2)}, or a bare polynomial. */
    record Mean(Expression operand) implements Goal {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.mean(this);
        }
    }

    /** {@code c3(x)}. */
    record Central(int order, Expression operand) implements Goal {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.central(this);
        }
    }

    /** {@code k3(x)}. */
    record Cumulant(int order, Expression operand) implements Goal {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.cumulant(this);
        }
    }

    /** {@code Var(x)}. */
    record Variance(Expression operand) implements Goal {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.variance(this);
        }
    }

    /** {@code Cov(x, y)}. */
    record Covariance(Expression left, Expression right) implements Goal {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.covariance(this);
        }
    }

    /** {@code P(x == 1)}. The condition holds no star. */
    record Probability(Condition condition) implements Goal {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.probability(this);
        }
    }

    /** {@code d(E(x), p)}. The operand is no tail bound. */
    record Derivative(Goal operand, Expression.Name parameter) implements Goal {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.derivative(this);
        }
    }

    /** {@code P(x >= a) <= ?} if {@code upper}, or else {@code P(x > a) >= ?}. The event compares by > or >=. */
    record Tail(Condition.Comparison event, boolean upper) implements Goal {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.tail(this);
        }
    }

    /** All that it reads, from left to right. */
    default List<Expression> expressions() {
        return accept(new Visitor<List<Expression>>() {
            @Override
            public List<Expression> mean(Mean mean) {
                return List.of(mean.operand());
            }

            @Override
            public List<Expression> central(Central central) {
                return List.of(central.operand());
            }

            @Override
            public List<Expression> cumulant(Cumulant cumulant) {
                return List.of(cumulant.operand());
            }

            @Override
            public List<Expression> variance(Variance variance) {
                return List.of(variance.operand());
            }

            @Override
            public List<Expression> covariance(Covariance covariance) {
                return List.of(covariance.left(), covariance.right());
            }

            @Override
            public List<Expression> probability(Probability probability) {
                return probability.condition().expressions().toList();
            }

            @Override
            public List<Expression> derivative(Derivative derivative) {
                return Stream.concat(derivative.operand().expressions().stream(), Stream.of(derivative.parameter()))
                        .toList();
            }

            @Override
            public List<Expression> tail(Tail tail) {
                return tail.event().expressions().toList();
            }
        });
    }
}
