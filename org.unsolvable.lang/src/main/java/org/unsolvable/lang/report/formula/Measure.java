package org.unsolvable.lang.report.formula;

import java.util.List;
import java.util.function.UnaryOperator;

/** What a goal measures, where that is more than one expected value. */
public sealed interface Measure {
    <R> R accept(Visitor<R> visitor);

    /** One method for each kind, and no defaults. */
    interface Visitor<R> {
        R central(Central central);

        R cumulant(Cumulant cumulant);

        R variance(Variance variance);

        R covariance(Covariance covariance);

        R probability(Probability probability);

        R derivative(Derivative derivative);
    }

    /** The formulas directly below it. */
    List<Formula> operands();

    Measure map(UnaryOperator<Formula> change);

    /** {@code c3(…)}. */
    record Central(int order, Formula operand) implements Measure {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.central(this);
        }

        @Override
        public List<Formula> operands() {
            return List.of(operand);
        }

        @Override
        public Measure map(UnaryOperator<Formula> change) {
            return new Central(order, change.apply(operand));
        }
    }

    /** {@code k3(…)}. */
    record Cumulant(int order, Formula operand) implements Measure {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.cumulant(this);
        }

        @Override
        public List<Formula> operands() {
            return List.of(operand);
        }

        @Override
        public Measure map(UnaryOperator<Formula> change) {
            return new Cumulant(order, change.apply(operand));
        }
    }

    /** {@code Var(…)}. */
    record Variance(Formula operand) implements Measure {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.variance(this);
        }

        @Override
        public List<Formula> operands() {
            return List.of(operand);
        }

        @Override
        public Measure map(UnaryOperator<Formula> change) {
            return new Variance(change.apply(operand));
        }
    }

    /** {@code Cov(…, …)}. */
    record Covariance(Formula left, Formula right) implements Measure {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.covariance(this);
        }

        @Override
        public List<Formula> operands() {
            return List.of(left, right);
        }

        @Override
        public Measure map(UnaryOperator<Formula> change) {
            return new Covariance(change.apply(left), change.apply(right));
        }
    }

    /** {@code P(…)}. */
    record Probability(Event event) implements Measure {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.probability(this);
        }

        @Override
        public List<Formula> operands() {
            return event.sides();
        }

        @Override
        public Measure map(UnaryOperator<Formula> change) {
            return new Probability(event.map(change));
        }
    }

    /** {@code d(…, p)}. */
    record Derivative(Formula operand, Formula parameter) implements Measure {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.derivative(this);
        }

        @Override
        public List<Formula> operands() {
            return List.of(operand, parameter);
        }

        @Override
        public Measure map(UnaryOperator<Formula> change) {
            return new Derivative(change.apply(operand), change.apply(parameter));
        }
    }
}
