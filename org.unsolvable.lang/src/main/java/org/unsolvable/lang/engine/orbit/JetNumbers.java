package org.unsolvable.lang.engine.orbit;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.unsolvable.lang.ir.Definition;
import org.unsolvable.lang.ir.Node;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.enclosure.Jet;
import org.unsolvable.lang.math.enclosure.Jets;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.StandardFunction;
import org.unsolvable.lang.program.Transcendental;
import org.unsolvable.lang.semantics.Numbers;
import org.unsolvable.lang.semantics.Scheduler;

/** Jets as the numbers of a run. A star and a value that may be any are left open. */
record JetNumbers(Jets jets) implements Numbers<Jet>, Scheduler<Jet> {
    @Override
    public Jet value(Polynomial<Rational> polynomial, IntFunction<Jet> symbols) {
        return jets.value(polynomial, symbols);
    }

    @Override
    public Optional<Boolean> holds(Fact atom, Jet value) {
        return atom instanceof Fact.Multiple multiple
                ? jets.isWhole(jets.multiply(value, jets.of(Rational.of(BigInteger.ONE, multiple.modulus()))))
                        .map(whole -> whole == multiple.is())
                : value.value().stands(((Fact.Compare) atom).relation());
    }

    @Override
    public Optional<Division<Jet>> divide(Jet dividend, Jet divisor) {
        return Optional.of(new Division<>(jets.quotient(dividend, divisor), jets.remainder(dividend, divisor)));
    }

    @Override
    public Jet inverse(Jet operand) {
        return jets.inverse(operand);
    }

    @Override
    public Jet call(Transcendental function, Jet argument) {
        return jets.call(function, argument);
    }

    @Override
    public Jet apply(StandardFunction function, List<Jet> arguments) {
        return jets.apply(function, arguments);
    }

    @Override
    public Jet power(Jet base, Jet exponent) {
        return jets.power(base, exponent);
    }

    @Override
    public Jet pi() {
        return jets.pi();
    }

    @Override
    public Optional<Boolean> star(int node, Node.Fork fork) {
        return Optional.empty();
    }

    @Override
    public Optional<Jet> any(Definition.Arbitrary arbitrary) {
        return Optional.of(Jet.ANY);
    }

    @Override
    public Optional<Integer> option(List<Jet> probabilities) {
        throw new IllegalArgumentException("a map has no choices");
    }

    @Override
    public Optional<Jet> draw(Definition.Draw draw, List<Jet> arguments) {
        throw new IllegalArgumentException("a map has no draws");
    }
}
