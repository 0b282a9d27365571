package org.unsolvable.lang.analysis.solve.kernel;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.unsolvable.lang.analysis.loop.BackwardWalk;
import org.unsolvable.lang.analysis.loop.Finiteness;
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
            Walk walk = new Walk();
            image = candidate -> atHead.apply(walk.back(
                    exact.steps(), ring.pack(candidate), walk.finiteness().ofInputs()));
        }
    }

    Packed image(Monomial candidate) {
        return image.apply(candidate);
    }

    /** The walk on packed polynomials. What a step needs is packed once, as every candidate passes through it. */
    private final class Walk implements BackwardWalk<Packed> {
        private record Sides(Packed taken, Packed skipped, UnaryOperator<Packed> atTest) {}

        private final Map<Step, long[]> masks = new IdentityHashMap<>();
        private final Map<Step.Assign, Products> products = new IdentityHashMap<>();
        private final Map<Step.Branch, Sides> sides = new IdentityHashMap<>();

        Walk() {
            Step.forEach(
                    exact.steps(),
                    assign -> {
                        masks.put(assign, ring.layout().mask(assign.assigned()::contains));
                        products.put(assign, new Products(assign, false));
                    },
                    branch -> {
                        masks.put(branch, ring.layout().mask(branch.assigned()::contains));
                        Selector selector = finiteness().selector(branch);
                        sides.put(
                                branch,
                                new Sides(
                                        ring.pack(selector.indicator()),
                                        ring.pack(Polynomial.of(Scalar.ONE).minus(selector.indicator())),
                                        reducing(selector.reduction())));
                    });
        }

        @Override
        public boolean touches(Step step, Packed after) {
            return ring.meets(after, masks.get(step));
        }

        @Override
        public Packed assign(Step.Assign assign, Packed after, Reduction before) {
            return ring.replace(after, masks.get(assign), products.get(assign)::of);
        }

        @Override
        public Packed branch(Step.Branch branch, Packed then, Packed otherwise) {
            Sides packed = sides.get(branch);
            return packed.atTest()
                    .apply(ring.sum(2 * (then.size() + otherwise.size()))
                            .addProduct(then, packed.taken())
                            .addProduct(otherwise, packed.skipped())
                            .total());
        }

        @Override
        public Finiteness finiteness() {
            return exact.loop().finiteness();
        }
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
                    ? assign.of(variable).rightSide().operands().get(0).size()
                    : 1;
        }
    }
}
