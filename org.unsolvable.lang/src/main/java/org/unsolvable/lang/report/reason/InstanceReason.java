package org.unsolvable.lang.report.reason;

import java.util.List;
import org.unsolvable.lang.report.formula.Equation;

/** What is amiss with the values that were given to the inputs of a program. */
public sealed interface InstanceReason extends Reason {
    <R> R accept(Visitor<R> visitor);

    /** One method for each kind, and no defaults. */
    interface Visitor<R> {
        R noInput(NoInput mistake);

        R breaksType(BreaksType mistake);

        R breaksAssumption(BreaksAssumption mistake);

        R noDerivative(NoDerivative warning);
    }

    /** The name is none of the program's {@code inputs}. */
    record NoInput(String name, List<String> inputs) implements InstanceReason {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.noInput(this);
        }
    }

    /** The value lies outside the type that is declared for {@code typed}. */
    record BreaksType(Equation value, String typed) implements InstanceReason {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.breaksType(this);
        }
    }

    /** With these values, no run gets past the {@code assume} in that line. */
    record BreaksAssumption(List<Equation> values, int line) implements InstanceReason {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.breaksAssumption(this);
        }
    }

    /** A goal is a derivative by this parameter. */
    record NoDerivative(String parameter) implements InstanceReason {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.noDerivative(this);
        }
    }
}
