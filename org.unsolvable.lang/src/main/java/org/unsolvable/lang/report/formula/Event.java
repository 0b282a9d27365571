package org.unsolvable.lang.report.formula;

import java.util.List;
import java.util.function.UnaryOperator;

/** What a probability is taken of. A negation has gone into the comparisons. */
public sealed interface Event {
    <R> R accept(Visitor<R> visitor);

    /** One method for each kind, and no defaults. */
    interface Visitor<R> {
        R comparison(Comparison comparison);

        R junction(Junction junction);
    }

    /** The sides of its comparisons, from left to right. */
    List<Formula> sides();

    Event map(UnaryOperator<Formula> change);

    record Comparison(Equation equation) implements Event {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.comparison(this);
        }

        @Override
        public List<Formula> sides() {
            return List.of(equation.left(), equation.right());
        }

        @Override
        public Event map(UnaryOperator<Formula> change) {
            return new Comparison(
                    new Equation(change.apply(equation.left()), equation.relation(), change.apply(equation.right())));
        }
    }

    /** All of the operands hold, or else at least one. Without operands, that is true or false. */
    record Junction(boolean all, List<Event> operands) implements Event {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.junction(this);
        }

        @Override
        public List<Formula> sides() {
            return operands.stream()
                    .flatMap(operand -> operand.sides().stream())
                    .toList();
        }

        @Override
        public Event map(UnaryOperator<Formula> change) {
            return new Junction(
                    all, operands.stream().map(operand -> operand.map(change)).toList());
        }
    }
}
