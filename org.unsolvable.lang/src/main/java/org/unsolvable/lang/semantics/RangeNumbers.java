package org.unsolvable.lang.semantics;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.unsolvable.lang.ir.Definition;
import org.unsolvable.lang.ir.Node;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.enclosure.IntervalArithmetic;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.StandardFunction;
import org.unsolvable.lang.program.Transcendental;

/** Enclosures as the numbers of a run. A star, a choice and a draw leave it undecided, so that each way can be followed. */
public record RangeNumbers<V>(IntervalArithmetic<V> arithmetic) implements Numbers<V>, Scheduler<V> {
    @Override
    public V value(Polynomial<Rational> polynomial, IntFunction<V> symbols) {
        return arithmetic.value(polynomial, symbols);
    }

    @Override
    public Optional<Boolean> holds(Fact atom, V value) {
        return atom instanceof Fact.Multiple multiple
                ? arithmetic
                        .isWhole(arithmetic.multiply(
                                value, arithmetic.of(Rational.of(BigInteger.ONE, multiple.modulus()))))
                        .map(whole -> whole == multiple.is())
                : arithmetic.stands(value, ((Fact.Compare) atom).relation());
    }

    @Override
    public Optional<Division<V>> divide(V dividend, V divisor) {
        return Optional.of(
                new Division<>(arithmetic.quotient(dividend, divisor), arithmetic.remainder(dividend, divisor)));
    }

    @Override
    public V inverse(V operand) {
        return arithmetic.inverse(operand);
    }

    @Override
    public V call(Transcendental function, V argument) {
        return arithmetic.call(function, argument);
    }

    @Override
    public V apply(StandardFunction function, List<V> arguments) {
        return arithmetic.apply(function, arguments);
    }

    @Override
    public V power(V base, V exponent) {
        return arithmetic.power(base, exponent);
    }

    @Override
    public V pi() {
        return arithmetic.pi();
    }

    @Override
    public Optional<Boolean> star(int node, Node.Fork fork) {
        return Optional.empty();
    }

    @Override
    public Optional<V> any(Definition.Arbitrary arbitrary) {
        return Optional.of(arithmetic.any());
    }

    @Override
    public Optional<Integer> option(List<V> probabilities) {
        return Optional.empty();
    }

    @Override
    public Optional<V> draw(Definition.Draw draw, List<V> arguments) {
        return Optional.empty();
    }
}
