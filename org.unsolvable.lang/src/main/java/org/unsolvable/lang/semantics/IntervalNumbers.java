package org.unsolvable.lang.semantics;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.interval.FunctionRanges;
import org.unsolvable.lang.math.interval.Interval;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.StandardFunction;
import org.unsolvable.lang.program.Transcendental;

/** Each value is known to lie in an interval. What is not computed may be any number. */
public final class IntervalNumbers implements Numbers<Interval> {
    @Override
    public Interval value(Polynomial<Rational> polynomial, IntFunction<Interval> symbols) {
        return Interval.of(polynomial, symbols);
    }

    @Override
    public Optional<Boolean> holds(Fact atom, Interval value) {
        if (value.exactly().isPresent() || !(atom instanceof Fact.Compare compare)) {
            return value.exactly().map(number -> atom.holds(side -> number));
        }
        // An interval may exclude zero only with probability 1.
        Interval closed = value.with(value.whole(), false);
        return closed.meets(compare.relation())
                ? Optional.of(true)
                : Optional.of(false)
                        .filter(no -> closed.meets(compare.relation().negated()));
    }

    @Override
    public Optional<Division<Interval>> divide(Interval dividend, Interval divisor) {
        return Optional.of(dividend.exactly()
                .flatMap(top -> divisor.exactly().map(bottom -> {
                    Rational quotient = Rational.of(top.over(bottom).floor());
                    return new Division<>(Interval.of(quotient), Interval.of(top.minus(quotient.times(bottom))));
                }))
                .orElse(new Division<>(Interval.ANY, Interval.ANY)));
    }

    @Override
    public Interval inverse(Interval operand) {
        return operand.inverse();
    }

    @Override
    public Interval call(Transcendental function, Interval argument) {
        return Interval.ANY;
    }

    @Override
    public Interval apply(StandardFunction function, List<Interval> arguments) {
        return FunctionRanges.of(function, arguments);
    }

    @Override
    public Interval power(Interval base, Interval exponent) {
        return Interval.ANY;
    }

    @Override
    public Interval pi() {
        return Interval.ANY;
    }
}
