package org.unsolvable.lang.analysis.loop.recurrence;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.unsolvable.lang.analysis.loop.CompiledLoop;
import org.unsolvable.lang.analysis.loop.Inputs;
import org.unsolvable.lang.analysis.loop.RightSide;
import org.unsolvable.lang.analysis.loop.Update;
import org.unsolvable.lang.analysis.symbols.FormulaWriter;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.NamedFunction;
import org.unsolvable.lang.report.formula.SourceNotation;

/**
 * Inputs that stand for draws that must not be averaged alone. A free choice may have looked at any earlier draw, so
 * beside one a draw is just some value. And a draw and a call of it are averaged together, into a named constant.
 */
final class StandIns {
    private final CompiledLoop loop;
    private final Map<Update, Polynomial<Scalar>> free = new IdentityHashMap<>();
    private final Map<Integer, Integer> copyByVariable = new HashMap<>();
    private final Map<Integer, Integer> variableByCopy = new HashMap<>();

    StandIns(CompiledLoop loop) {
        this.loop = loop;
    }

    /** What replaces the random update's value in a term with these inputs; empty if it may be averaged. */
    Optional<Polynomial<Scalar>> beside(Monomial inputs, Update update) {
        if (inputs.holds(this::isFree)) {
            return Optional.of(anyValue(update));
        } else if (!inputs.holds(input -> draws(input).contains(update.variable()))) {
            return Optional.empty();
        }
        int copy = copyByVariable.computeIfAbsent(
                update.variable(), v -> loop.inputs().addArbitrary());
        variableByCopy.put(copy, update.variable());
        return Optional.of(Polynomial.variable(copy));
    }

    /** A polynomial in free inputs that can take every value of the update. */
    Polynomial<Scalar> anyValue(Update update) {
        return free.computeIfAbsent(update, u -> {
            if (!(update.rightSide() instanceof RightSide.Mixture mixture)) {
                return Polynomial.variable(loop.inputs().addArbitrary());
            }
            List<Polynomial<Scalar>> options = IntStream.range(
                            0, mixture.weights().size())
                    .filter(i -> !mixture.weights().get(i).isZero())
                    .mapToObj(mixture.operands()::get)
                    .toList();
            if (options.stream()
                    .allMatch(o -> o.isConstant() && Scalar.constantOf(o).isRational())) {
                return Polynomial.variable(loop.inputs()
                        .addFinite(options.stream()
                                .map(o -> Scalar.constantOf(o).rational())
                                .toList()));
            }
            Polynomial<Scalar> value = options.get(0);
            for (Polynomial<Scalar> option : options.subList(1, options.size())) {
                value = value.plus(
                        Polynomial.variable(loop.inputs().addChoice()).times(option.minus(value)));
            }
            return value;
        });
    }

    private boolean isFree(int input) {
        return loop.isFree(input) && !variableByCopy.containsKey(input);
    }

    private Set<Integer> draws(int input) {
        return loop.noise().draws(variableByCopy.getOrDefault(input, input));
    }

    /** Replaces each product of inputs that are all noise by its expected value. */
    Polynomial<Scalar> average(Polynomial<Scalar> polynomial) {
        if (!polynomial.holds(loop.inputs()::isInput)) {
            return polynomial;
        }
        PolynomialSum<Scalar> sum = new PolynomialSum<>();
        polynomial.collect(loop.inputs()::isInput).forEach((inputs, rest) -> {
            boolean kept = inputs.holds(this::isFree);
            sum.add(rest, kept ? inputs : Monomial.ONE, kept ? Scalar.ONE : expected(inputs));
        });
        return sum.total();
    }

    /** Factors that share no draw are independent, and get a constant each. */
    private Scalar expected(Monomial inputs) {
        if (inputs.isOne()) {
            return Scalar.ONE;
        }
        Set<Integer> shared = new HashSet<>();
        Monomial group = inputs.only(v -> v == inputs.variableAt(0));
        for (Monomial smaller = Monomial.ONE; !group.equals(smaller); ) {
            smaller = group;
            Polynomial.of(group).variables().forEach(input -> shared.addAll(draws(input)));
            group = inputs.only(v -> v == inputs.variableAt(0) || !Collections.disjoint(draws(v), shared));
        }
        Monomial factor = group;
        if (shared.stream()
                .anyMatch(draw -> new Symmetry(loop, draw).makesZero(factor, v -> variableByCopy.getOrDefault(v, v)))) {
            return Scalar.ZERO;
        }
        String meaning = "E(" + SourceNotation.of(FormulaWriter.monomial(group, this::name)) + ")";
        return loop.symbols()
                .constant("m" + (loop.symbols().constantSymbols().size() + 1), meaning)
                .times(expected(inputs.over(group)));
    }

    private Formula name(int variable) {
        if (loop.inputs().isInput(variable) && loop.inputs().get(variable) instanceof Inputs.Call call) {
            Formula argument = new FormulaWriter(loop.symbols()).polynomial(call.argument(), this::name);
            return new Formula.Call(NamedFunction.of(call.function()), argument);
        }
        return loop.vocabulary().name(variableByCopy.getOrDefault(variable, variable));
    }
}
