package org.unsolvable.lang.analysis.loop.recurrence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.unsolvable.lang.analysis.loop.CountingDraw;
import org.unsolvable.lang.analysis.loop.RightSide;
import org.unsolvable.lang.analysis.loop.Strata;
import org.unsolvable.lang.analysis.loop.Update;
import org.unsolvable.lang.analysis.loop.Vocabulary;
import org.unsolvable.lang.analysis.loop.calls.TruncatedNormal;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Distribution;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Stopped;

/** The moments of an update's new value, as polynomials in the values before it. */
public final class Moments {
    private final Vocabulary vocabulary;
    private final Map<Update, Map<Integer, Polynomial<Scalar>>> known = new IdentityHashMap<>();

    Moments(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** The order is at least 1. */
    public synchronized Polynomial<Scalar> of(Update update, int order, Budget budget) {
        Map<Integer, Polynomial<Scalar>> byOrder = known.computeIfAbsent(update, u -> new HashMap<>());
        return byOrder.computeIfAbsent(order, k -> compute(update, k, budget));
    }

    private Polynomial<Scalar> compute(Update update, int k, Budget budget) {
        return update.rightSide().accept(new RightSide.Visitor<Polynomial<Scalar>>() {
            @Override
            public Polynomial<Scalar> plain(RightSide.Plain plain) {
                return plain.value().pow(k, budget);
            }

            @Override
            public Polynomial<Scalar> mixture(RightSide.Mixture mixture) {
                return sum(
                        mixture.operands().size(),
                        i -> mixture.operands()
                                .get(i)
                                .pow(k, budget)
                                .times(mixture.weights().get(i), budget));
            }

            @Override
            public Polynomial<Scalar> conditioned(RightSide.Conditioned given) {
                return bySide(update, given, k, budget);
            }

            @Override
            public Polynomial<Scalar> draw(RightSide.Draw draw) {
                return ofDraw(update, draw.distribution(), k, budget);
            }
        });
    }

    /** The k-th moment, for k from 1. Empty for TruncNormal, and where an argument that it would divide by holds a variable. */
    public static Optional<Polynomial<Scalar>> ofDraw(
            Distribution distribution, List<Polynomial<Scalar>> a, int k, Budget budget) {
        boolean polynomial =
                switch (distribution) {
                    case NORMAL, LAPLACE, UNIFORM, DISCRETE_UNIFORM, GAMMA, BINOMIAL, POISSON -> true;
                    case EXPONENTIAL, GEOMETRIC, HYPERGEOMETRIC -> a.get(0).isConstant();
                    case BETA -> a.get(0).plus(a.get(1)).isConstant();
                    case TRUNC_NORMAL, BERNOULLI, CATEGORICAL -> false;
                };
        return polynomial ? Optional.of(polynomialMoment(distribution, a, k, budget)) : Optional.empty();
    }

    private Polynomial<Scalar> ofDraw(Update update, Distribution distribution, int k, Budget budget) {
        List<Polynomial<Scalar>> a = update.rightSide().operands();
        if (distribution != Distribution.TRUNC_NORMAL) {
            return polynomialMoment(distribution, a, k, budget);
        }
        return a.get(2).plus(a.get(3)).equals(a.get(0).plus(a.get(0)))
                ? symmetric(a.get(0), k, j -> named(update, true, j), budget)
                : named(update, false, k);
    }

    private static Polynomial<Scalar> polynomialMoment(
            Distribution distribution, List<Polynomial<Scalar>> a, int k, Budget budget) {
        Polynomial<Scalar> first = a.get(0);
        Polynomial<Scalar> last = a.get(a.size() - 1);
        return switch (distribution) {
            case NORMAL -> symmetric(first, k, j -> power(last, j / 2, budget).times(falling(j - 1, 2)), budget);
            case LAPLACE -> symmetric(first, k, j -> power(last, j, budget).times(falling(j, 1)), budget);
            case UNIFORM -> allProducts(first, last, k, budget).times(Scalar.of(Rational.of(1, k + 1L)));
            case DISCRETE_UNIFORM -> discreteUniform(first, last, k, budget);
            case EXPONENTIAL ->
                Polynomial.of(falling(k, 1).over(Scalar.constantOf(first).pow(k, budget)));
            case GAMMA -> rising(first, k, budget).times(last.pow(k, budget), budget);
            case BETA ->
                rising(first, k, budget)
                        .times(Scalar.constantOf(rising(first.plus(a.get(1)), k, budget))
                                .inverse())
                        .times(power(last, a.size() == 3 ? k : 0, budget), budget);

            case BINOMIAL, POISSON, GEOMETRIC, HYPERGEOMETRIC -> new CountingDraw(distribution, a).moment(k, budget);
            case TRUNC_NORMAL, BERNOULLI, CATEGORICAL ->
                throw new IllegalArgumentException(distribution + " has no such moments");
        };
    }

    /** The polynomial in the side that has each part's own moment there. */
    private Polynomial<Scalar> bySide(Update update, RightSide.Conditioned given, int k, Budget budget) {
        Strata strata = new Strata(given.law(), given.cuts(), vocabulary.symbols(), budget);
        BiFunction<RightSide.Draw, Integer, Polynomial<Scalar>> moment = (law, order) ->
                ofDraw(new Update(update.variable(), law, update.span()), law.distribution(), order, budget);
        return sum(given.cuts().size() + 1, side -> {
            Polynomial<Scalar> product = strata.moment(side, k, moment);
            for (int other = 0; other <= given.cuts().size(); other++) {
                if (other != side) {
                    product = product.times(
                            given.side()
                                    .minus(Polynomial.of(Scalar.of(other)))
                                    .times(Scalar.of(Rational.of(1, side - other))),
                            budget);
                }
            }
            return product;
        });
    }

    /** The k-th moment of a centre plus symmetric noise, from the noise's even moments. */
    private static Polynomial<Scalar> symmetric(
            Polynomial<Scalar> centre, int k, IntFunction<Polynomial<Scalar>> even, Budget budget) {
        return sum(k / 2 + 1, i -> {
            Polynomial<Scalar> rest = power(centre, k - 2 * i, budget);
            return i == 0 || rest.isZero()
                    ? rest
                    : rest.times(even.apply(2 * i), budget).times(Scalar.of(Rational.binomial(k, 2 * i)));
        });
    }

    private Polynomial<Scalar> named(Update update, boolean central, int k) {
        List<Scalar> arguments =
                update.rightSide().operands().stream().map(Scalar::constantOf).toList();
        String name = vocabulary.variables().get(update.variable()) + (central ? "_c" : "_m") + k;
        return Polynomial.of(new TruncatedNormal(vocabulary.symbols(), arguments).moment(name, central, k));
    }

    /** Faulhaber's sum of k-th powers, with the number of values divided out of each of its terms. */
    private static Polynomial<Scalar> discreteUniform(
            Polynomial<Scalar> low, Polynomial<Scalar> high, int k, Budget budget) {
        List<Rational> bernoulli = bernoulliNumbers(k);
        Polynomial<Scalar> end = high.plus(Polynomial.of(Scalar.ONE));
        return sum(
                k + 1,
                j -> allProducts(low, end, k - j, budget)
                        .times(Scalar.of(Rational.binomial(k + 1, j)
                                .times(bernoulli.get(j))
                                .over(Rational.of(k + 1L)))));
    }

    private static List<Rational> bernoulliNumbers(int index) {
        List<Rational> bernoulliNumbers = new ArrayList<>(List.of(Rational.ONE));
        for (int m = bernoulliNumbers.size(); m <= index; m++) {
            Stopped.ifInterrupted();
            Rational sum = Rational.ZERO;
            for (int j = 0; j < m; j++) {
                sum = sum.plus(Rational.binomial(m + 1, j).times(bernoulliNumbers.get(j)));
            }
            bernoulliNumbers.add(sum.over(Rational.of(-m - 1L)));
        }
        return bernoulliNumbers;
    }

    /** The sum of all aⁱ·bᵏ⁻ⁱ. */
    private static Polynomial<Scalar> allProducts(Polynomial<Scalar> a, Polynomial<Scalar> b, int k, Budget budget) {
        return sum(k + 1, i -> power(a, i, budget).times(power(b, k - i, budget), budget));
    }

    private static Polynomial<Scalar> rising(Polynomial<Scalar> base, int count, Budget budget) {
        Polynomial<Scalar> product = Polynomial.of(Scalar.ONE);
        for (int i = 0; i < count; i++) {
            product = product.times(base.plus(Polynomial.of(Scalar.of(i))), budget);
        }
        return product;
    }

    private static Scalar falling(int top, int stride) {
        Scalar product = Scalar.ONE;
        for (int i = top; i > 1; i -= stride) {
            Stopped.ifInterrupted();
            product = product.times(Rational.of(i));
        }
        return product;
    }

    private static Polynomial<Scalar> power(Polynomial<Scalar> base, int exponent, Budget budget) {
        return exponent == 0 ? Polynomial.of(Scalar.ONE) : base.pow(exponent, budget);
    }

    private static Polynomial<Scalar> sum(int count, IntFunction<Polynomial<Scalar>> term) {
        PolynomialSum<Scalar> sum = new PolynomialSum<>();
        for (int i = 0; i < count; i++) {
            sum.add(term.apply(i));
        }
        return sum.total();
    }
}
