package org.unsolvable.lang.analysis.solve.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.unsolvable.lang.analysis.loop.Reduction;
import org.unsolvable.lang.analysis.loop.Selector;
import org.unsolvable.lang.analysis.loop.Step;
import org.unsolvable.lang.analysis.loop.recurrence.RecurrenceOperator;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;

/** The recurrence operator on packed polynomials, for a body in which no draw meets an input. Thread-safe. */
final class ModularOperator {
    private final RecurrenceOperator exact;
    private final PackedRing ring;
    private final int degree;
    private final UnaryOperator<Packed> atHead;
    private final Function<Monomial, Packed> image;

    ModularOperator(RecurrenceOperator exact, PackedRing ring, int degree) {
        this.exact = exact;
        this.ring = ring;
        this.degree = degree;
        atHead = reducing(exact.loop().finiteness().afterFirst());
        Optional<Step.Assign> composed = exact.composed();
        if (composed.isPresent()) {
            image = new Products(composed.get(), true)::of;
        } else {
            UnaryOperator<Packed> body = compile(exact.steps());
            image = candidate -> atHead.apply(body.apply(ring.pack(candidate)));
        }
    }

    Packed image(Monomial candidate) {
        return image.apply(candidate);
    }

    private UnaryOperator<Packed> compile(List<Step> steps) {
        List<UnaryOperator<Packed>> parts = steps.stream().map(this::compile).toList();
        return after -> {
            Packed result = after;
            for (int i = parts.size() - 1; i >= 0; i--) {
                result = parts.get(i).apply(result);
            }
            return result;
        };
    }

    private UnaryOperator<Packed> compile(Step step) {
        long[] assigned = ring.layout().mask(step.assigned()::contains);
        UnaryOperator<Packed> back;
        if (step instanceof Step.Branch branch) {
            back = compile(branch);
        } else {
            Products products = new Products((Step.Assign) step, false);
            back = after -> ring.replace(after, assigned, products::of);
        }
        return after -> ring.meets(after, assigned) ? back.apply(after) : after;
    }

    private UnaryOperator<Packed> compile(Step.Branch branch) {
        Selector selector = exact.loop().finiteness().selector(branch);
        Packed taken = ring.pack(selector.indicator());
        Packed skipped = ring.pack(Polynomial.of(Scalar.ONE).minus(selector.indicator()));
        UnaryOperator<Packed> then = compile(branch.then());
        UnaryOperator<Packed> otherwise = compile(branch.otherwise());
        UnaryOperator<Packed> atTest = reducing(selector.reduction());
        return after -> atTest.apply(ring.sum(4 * after.size())
                .addProduct(then.apply(after), taken)
                .addProduct(otherwise.apply(after), skipped)
                .total());
    }

    private UnaryOperator<Packed> reducing(Reduction reduction) {
        long[] ruled = ring.layout().mask(v -> reduction.rule(v).isPresent());
        Map<Monomial, Packed> lowered = new ConcurrentHashMap<>();
        boolean none = Arrays.stream(ruled).allMatch(word -> word == 0);
        // The sine that replaces a cosine has no rule of its own, so one pass is enough.
        return polynomial -> none || !ring.meets(polynomial, ruled)
                ? polynomial
                : ring.replace(
                        polynomial,
                        ruled,
                        part -> lowered.computeIfAbsent(part, m -> ring.pack(reduction.reduce(Polynomial.of(m)))));
    }

    /** The images of monomials under one assignment, each from that of a divisor. */
    private final class Products {
        private static final int MOST_SINGLE_STEPS = 16;

        private final Step.Assign assign;
        private final boolean wholeBody;
        private final Map<Monomial, Packed> known = new ConcurrentHashMap<>();

        Products(Step.Assign assign, boolean wholeBody) {
            this.assign = assign;
            this.wholeBody = wholeBody;
        }

        Packed of(Monomial monomial) {
            Packed product = known.get(monomial);
            if (product == null) {
                product = wholeBody ? atHead.apply(compute(monomial)) : compute(monomial);
                // No candidate is a multiple of one of the highest degree; and where memory is short, time is cheaper.
                if (monomial.degree() <= 2 || (!wholeBody || monomial.degree() < degree) && !ring.isCrowded()) {
                    known.put(monomial, ring.hold(product));
                }
            }
            return product;
        }

        private Packed compute(Monomial monomial) {
            if (!monomial.holds(assign.assigned()::contains)) {
                return ring.pack(monomial);
            }
            int cheapest = 0;
            for (int i = 1; i < monomial.size(); i++) {
                cheapest = cost(monomial.variableAt(i)) < cost(monomial.variableAt(cheapest)) ? i : cheapest;
            }
            int variable = monomial.variableAt(cheapest);
            int exponent = monomial.exponentAt(cheapest);
            boolean random =
                    assign.assigned().contains(variable) && assign.of(variable).isRandom();
            Monomial factor =
                    Monomial.of(variable, random ? exponent : exponent > MOST_SINGLE_STEPS ? exponent / 2 : 1);
            return factor.equals(monomial)
                    ? ring.pack(exact.moments().of(assign.of(variable), exponent, ring.budget()))
                    : ring.times(of(monomial.over(factor)), of(factor));
        }

        private int cost(int variable) {
            return assign.assigned().contains(variable)
                    ? assign.of(variable).source().operands().get(0).size()
                    : 1;
        }
    }
}
