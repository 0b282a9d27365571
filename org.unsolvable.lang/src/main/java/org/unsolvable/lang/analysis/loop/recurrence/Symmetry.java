package org.unsolvable.lang.analysis.loop.recurrence;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.unsolvable.lang.analysis.loop.CompiledLoop;
import org.unsolvable.lang.analysis.loop.Inputs;
import org.unsolvable.lang.analysis.loop.RightSide;
import org.unsolvable.lang.analysis.loop.Step;
import org.unsolvable.lang.analysis.loop.Update;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Transcendental;

/** Sees that an odd function of a draw that is symmetric about zero has the expected value zero. */
record Symmetry(CompiledLoop loop, int draw) {
    /** {@code variables} gives the variable that an input copies, and leaves calls alone. */
    boolean makesZero(Monomial product, IntUnaryOperator variables) {
        return isSymmetric() && parity(product, variables).equals(Optional.of(1));
    }

    private boolean isSymmetric() {
        if (update(draw).rightSide() instanceof RightSide.Mixture mixture) {
            Map<Polynomial<Scalar>, Scalar> excess = new HashMap<>();
            for (int i = 0; i < mixture.weights().size(); i++) {
                excess.merge(mixture.operands().get(i), mixture.weights().get(i), Scalar::plus);
                excess.merge(
                        mixture.operands().get(i).negate(),
                        mixture.weights().get(i).negate(),
                        Scalar::plus);
            }
            return excess.values().stream().allMatch(Scalar::isZero);
        }
        RightSide.Draw source = (RightSide.Draw) update(draw).rightSide();
        List<Polynomial<Scalar>> a = source.operands();
        return switch (source.distribution()) {
            case NORMAL, LAPLACE -> a.get(0).isZero();
            case UNIFORM, DISCRETE_UNIFORM -> a.get(0).plus(a.get(1)).isZero();
            case TRUNC_NORMAL -> a.get(0).isZero() && a.get(2).plus(a.get(3)).isZero();
            default -> false;
        };
    }

    private Update update(int variable) {
        return Step.updates(loop.body()).stream()
                .filter(u -> u.variable() == variable)
                .findFirst()
                .orElseThrow();
    }

    /** 1 if it is odd in the draw, 0 if it is even, and empty if it is not seen to be either. */
    private Optional<Integer> parity(Monomial product, IntUnaryOperator variables) {
        Optional<Integer> sum = Optional.of(0);
        for (int i = 0; i < product.size(); i++) {
            int exponent = product.exponentAt(i);
            Optional<Integer> factor = parity(variables.applyAsInt(product.variableAt(i)));
            sum = sum.flatMap(a -> factor.map(b -> (a + b * exponent) % 2));
        }
        return sum;
    }

    private Optional<Integer> parity(Polynomial<Scalar> polynomial) {
        Set<Optional<Integer>> all = polynomial.terms().stream()
                .map(t -> parity(t.monomial(), v -> v))
                .collect(Collectors.toSet());
        return all.size() == 1 ? all.iterator().next() : Optional.empty();
    }

    private Optional<Integer> parity(int variable) {
        if (variable == draw || !loop.noise().draws(variable).contains(draw)) {
            return Optional.of(variable == draw ? 1 : 0);
        } else if (loop.inputs().isInput(variable) && loop.inputs().get(variable) instanceof Inputs.Call call) {
            return parity(call.argument())
                    .filter(odd -> odd == 0 || call.function() != Transcendental.EXP)
                    .map(odd -> call.function() == Transcendental.SIN ? odd : 0);
        }
        return update(variable).rightSide() instanceof RightSide.Plain plain ? parity(plain.value()) : Optional.empty();
    }
}
