package org.unsolvable.lang.analysis.loop.recurrence;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unsolvable.lang.analysis.loop.CompiledLoop;
import org.unsolvable.lang.analysis.loop.Reduction;
import org.unsolvable.lang.analysis.loop.Selector;
import org.unsolvable.lang.analysis.loop.Step;
import org.unsolvable.lang.analysis.loop.Update;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.budget.Budget;

/** Carries a polynomial in the values after some steps back to one in the values before them. */
final class Substitution {
    /** What becomes of a draw. */
    enum Draws {
        AVERAGED,
        ANY_VALUE
    }

    private final CompiledLoop loop;
    private final Moments moments;
    private final StandIns standIns;
    private final Draws draws;

    Substitution(CompiledLoop loop, Moments moments, StandIns standIns, Draws draws) {
        this.loop = loop;
        this.moments = moments;
        this.standIns = standIns;
        this.draws = draws;
    }

    /** {@code before} holds ahead of the first step. */
    Polynomial<Scalar> back(List<Step> steps, Polynomial<Scalar> after, Reduction before, Budget budget) {
        Polynomial<Scalar> result = after;
        for (int i = steps.size() - 1; i >= 0; i--) {
            Step step = steps.get(i);
            if (!result.holds(step.assigned()::contains)) {
                continue;
            }
            if (step instanceof Step.Assign assign) {
                result =
                        back(assign, result, i == 0 ? before : loop.finiteness().ofInputs(), budget);
            } else if (step instanceof Step.Branch branch) {
                result = back(branch, result, budget);
            }
        }
        return result;
    }

    private Polynomial<Scalar> back(Step.Branch branch, Polynomial<Scalar> after, Budget budget) {
        Selector selector = loop.finiteness().selector(branch);
        Reduction reduction = selector.reduction();
        Polynomial<Scalar> otherwise = reduction.reduce(back(branch.otherwise(), after, reduction, budget));
        Polynomial<Scalar> change =
                reduction.reduce(back(branch.then(), after, reduction, budget)).minus(otherwise);
        return otherwise.plus(reduction.reduce(selector.indicator().times(change, budget)));
    }

    private Polynomial<Scalar> back(Step.Assign assign, Polynomial<Scalar> after, Reduction before, Budget budget) {
        Map<Monomial, Polynomial<Scalar>> products = new HashMap<>();
        boolean inputsMatter =
                draws == Draws.AVERAGED && assign.updates().stream().anyMatch(Update::isRandom);
        PolynomialSum<Scalar> sum = new PolynomialSum<>();
        after.collect(v -> assign.assigned().contains(v)
                        || inputsMatter && loop.inputs().isInput(v))
                .forEach((part, rest) ->
                        sum.add(product(assign, part, products, before, budget).times(rest, budget)));
        return before.reduce(sum.total());
    }

    /** The draws of one tuple are independent, so the moment of a product is the product of the moments. */
    private Polynomial<Scalar> product(
            Step.Assign assign,
            Monomial part,
            Map<Monomial, Polynomial<Scalar>> known,
            Reduction before,
            Budget budget) {
        Monomial inputs = part.only(loop.inputs()::isInput);
        Monomial done = inputs;
        Polynomial<Scalar> product = Polynomial.of(inputs);
        for (int i = 0; i < part.size() - inputs.size(); i++) {
            Update update = assign.of(part.variableAt(i));
            int exponent = part.exponentAt(i);
            Polynomial<Scalar> earlier = product;
            done = done.times(Monomial.of(update.variable(), exponent));
            product = known.computeIfAbsent(
                    done, key -> before.reduce(earlier.times(power(update, exponent, inputs, before, budget), budget)));
        }
        return product;
    }

    private Polynomial<Scalar> power(Update update, int exponent, Monomial inputs, Reduction before, Budget budget) {
        Optional<Polynomial<Scalar>> value;
        if (!update.isRandom()) {
            Polynomial<Scalar> plain = update.source().operands().get(0);
            value = Optional.of(plain).filter(p -> p.holds(v -> before.rule(v).isPresent()));
        } else {
            value = draws == Draws.ANY_VALUE ? Optional.of(standIns.anyValue(update)) : standIns.beside(inputs, update);
        }
        return value.map(v -> before.power(v, exponent, budget)).orElseGet(() -> moments.of(update, exponent, budget));
    }
}
