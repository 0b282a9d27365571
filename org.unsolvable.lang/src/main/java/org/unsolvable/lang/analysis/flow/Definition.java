package org.unsolvable.lang.analysis.flow;

import java.util.List;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.program.Distribution;
import org.unsolvable.lang.program.NumberSet;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Transcendental;

/** A value that is no polynomial, and the temporary that holds it. */
public sealed interface Definition {
    <R> R accept(Visitor<R> visitor);

    /** One method for each kind, and no defaults. */
    interface Visitor<R> {
        R division(Division division);

        R inverse(Inverse inverse);

        R arbitrary(Arbitrary arbitrary);

        R draw(Draw draw);

        R call(Call call);

        R power(Power power);

        R pi(Pi pi);
    }

    int symbol();

    List<Polynomial<Rational>> operands();

    /** The quotient, rounded down, and the remainder. The divisor is not zero. */
    record Division(int symbol, int remainder, Polynomial<Rational> dividend, Polynomial<Rational> divisor)
            implements Definition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.division(this);
        }

        @Override
        public List<Polynomial<Rational>> operands() {
            return List.of(dividend, divisor);
        }
    }

    /** The operand is not zero. */
    record Inverse(int symbol, Polynomial<Rational> operand) implements Definition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.inverse(this);
        }

        @Override
        public List<Polynomial<Rational>> operands() {
            return List.of(operand);
        }
    }

    /** {@code x = *}. */
    record Arbitrary(int symbol, NumberSet set, Span span) implements Definition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.arbitrary(this);
        }

        @Override
        public List<Polynomial<Rational>> operands() {
            return List.of();
        }
    }

    /** A draw that is no {@link Node.Mixture}. */
    record Draw(int symbol, Distribution distribution, List<Polynomial<Rational>> arguments, Span span)
            implements Definition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.draw(this);
        }

        @Override
        public List<Polynomial<Rational>> operands() {
            return arguments;
        }
    }

    /** Only its range is known. */
    record Call(int symbol, Transcendental function, Polynomial<Rational> argument) implements Definition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.call(this);
        }

        @Override
        public List<Polynomial<Rational>> operands() {
            return List.of(argument);
        }
    }

    /** A power whose exponent is no whole number as it is written. */
    record Power(int symbol, Polynomial<Rational> base, Polynomial<Rational> exponent) implements Definition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.power(this);
        }

        @Override
        public List<Polynomial<Rational>> operands() {
            return List.of(base, exponent);
        }
    }

    /** Only its first digits are known. */
    record Pi(int symbol) implements Definition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.pi(this);
        }

        @Override
        public List<Polynomial<Rational>> operands() {
            return List.of();
        }
    }
}
