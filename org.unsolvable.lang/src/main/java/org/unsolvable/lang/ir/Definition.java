package org.unsolvable.lang.ir;

import java.util.List;
import java.util.stream.Stream;
import org.unsolvable.lang.ir.distribution.Distribution;
import org.unsolvable.lang.ir.distribution.Support;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.NumberSet;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.StandardFunction;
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

        R application(Application application);

        R power(Power power);

        R pi(Pi pi);
    }

    int symbol();

    /** All that it gives a value: a division has its remainder too. */
    default Stream<Integer> symbols() {
        return this instanceof Division division ? Stream.of(symbol(), division.remainder()) : Stream.of(symbol());
    }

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

        /** What determines the two results, given that the quotient is whole. */
        public Fact meaning() {
            Polynomial<Rational> rest = Polynomials.variable(remainder);
            Fact above = Fact.notNegative(rest).and(Fact.positive(divisor.minus(rest)));
            Fact below = Fact.notNegative(rest.negate()).and(Fact.positive(rest.minus(divisor)));
            Fact range = !divisor.isConstant()
                    ? above.or(below)
                    : divisor.lead().coefficient().signum() > 0 ? above : below;
            return Fact.zero(dividend.minus(divisor.times(Polynomials.variable(symbol)))
                            .minus(rest))
                    .and(range);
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

    /** A draw that is no {@link Node.Mixture}. Its arguments are proper by now. */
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

        public Support support() {
            return new Support(distribution, Polynomials.variable(symbol), arguments);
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

        /** Of its value at that argument. */
        public Fact range(Polynomial<Rational> value, Polynomial<Rational> at) {
            return switch (function) {
                case SIN, COS -> between(value, Rational.of(-1), Rational.ONE);
                case EXP ->
                    Fact.positive(value).and(Fact.positive(at).or(Fact.notNegative(Polynomials.ONE.minus(value))));
            };
        }
    }

    /** Its operands have what the function needs. */
    record Application(int symbol, StandardFunction function, List<Polynomial<Rational>> operands)
            implements Definition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.application(this);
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

        public Fact range(Polynomial<Rational> value) {
            return between(value, Rational.of(314_159, 100_000), Rational.of(314_160, 100_000));
        }

        @Override
        public List<Polynomial<Rational>> operands() {
            return List.of();
        }
    }

    private static Fact between(Polynomial<Rational> value, Rational low, Rational high) {
        return Fact.notNegative(value.minus(Polynomial.of(low)))
                .and(Fact.notNegative(Polynomial.of(high).minus(value)));
    }
}
