package org.unsolvable.lang.properties;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;

/** The distribution of a symbol that stands for one continuous draw, given the symbols drawn before it. */
sealed interface Law {
    Terms moment(int order);

    /** @throws TooLarge if the law rests on an earlier draw */
    Density density();

    /** The draw as a function of a real u, and the logarithm of the density of u, up to a constant. */
    record Density(DoubleUnaryOperator value, DoubleUnaryOperator logarithm, List<Double> tails) {
        /** Spreads u over an interval by the logistic function, with the weight of a Beta(a, b). */
        static Density between(double low, double high, double a, double b) {
            return new Density(
                    u -> low + (high - low) * Math.exp(logLogistic(u)),
                    u -> a * logLogistic(u) + b * logLogistic(-u),
                    List.of());
        }

        private static double logLogistic(double u) {
            return Math.min(u, 0) - Math.log1p(Math.exp(-Math.abs(u)));
        }
    }

    /** Uniform. A condition on its symbol cuts it in two. */
    record Interval(BigFraction low, BigFraction high) implements Law {
        BigFraction width() {
            return high.subtract(low);
        }

        @Override
        public Terms moment(int order) {
            return Terms.of(high.pow(order + 1).subtract(low.pow(order + 1)).divide(width().multiply(order + 1)));
        }

        @Override
        public Density density() {
            return Density.between(low.doubleValue(), high.doubleValue(), 1, 1);
        }
    }

    /** Normal, with mean zero. */
    record Bell(Terms variance) implements Law {
        @Override
        public Terms moment(int order) {
            return order < 2
                    ? Terms.of(1 - order)
                    : moment(order - 2).times(variance).times(Terms.of(order - 1));
        }

        @Override
        public Density density() {
            double deviation = Math.sqrt(variance.number().approximately());
            return new Density(u -> deviation * u, u -> -u * u / 2, List.of(-1e5, 1e5));
        }
    }

    /** Normal, given that it lies between the bounds. */
    record Truncated(Real mean, Real variance, Real low, Real high) implements Law {
        @Override
        public Terms moment(int order) {
            return order == 0
                    ? Terms.ONE
                    : Terms.of(Quadrature.mean(this, Collections.nCopies(order, World.symbol(0))));
        }

        @Override
        public Density density() {
            Density flat = Density.between(low.approximately(), high.approximately(), 1, 1);
            double centre = mean.approximately();
            double spread = 2 * variance.approximately();
            return new Density(
                    flat.value(),
                    u -> flat.logarithm().applyAsDouble(u)
                            - Math.pow(flat.value().applyAsDouble(u) - centre, 2) / spread,
                    List.of());
        }
    }

    /** E(X·f(X)) is the mean times E(f(X + 1)). */
    record Poisson(Terms mean) implements Law {
        @Override
        public Terms moment(int order) {
            return order == 0 ? Terms.ONE : mean.times(shifted(this, order - 1, order));
        }

        @Override
        public Density density() {
            throw new TooLarge();
        }
    }

    /** After a failure, it is one more than a new draw. */
    record Geometric(Terms p) implements Law {
        @Override
        public Terms moment(int order) {
            return Terms.ONE.plus(Terms.ONE.minus(p).times(p.reciprocal()).times(shifted(this, order, order)));
        }

        @Override
        public Density density() {
            throw new TooLarge();
        }
    }

    /** The lowest terms of E((X + 1)ᵏ). */
    private static Terms shifted(Law law, int k, int terms) {
        return IntStream.range(0, terms)
                .mapToObj(j -> Draws.choose(k, j).times(law.moment(j)))
                .reduce(Terms.ZERO, Terms::plus);
    }

    /** With scale one. */
    record Gamma(Terms shape) implements Law {
        @Override
        public Terms moment(int order) {
            return order == 0 ? Terms.ONE : moment(order - 1).times(shape.plus(Terms.of(order - 1)));
        }

        @Override
        public Density density() {
            double power = shape.number().approximately();
            return new Density(Math::exp, u -> power * u - Math.exp(u), List.of(Math.log(1e9)));
        }
    }

    /** A Gamma(a) over its sum with a Gamma(b), and that quotient is independent of the sum. */
    record Beta(Terms a, Terms b) implements Law {
        @Override
        public Terms moment(int order) {
            return new Gamma(a)
                    .moment(order)
                    .times(new Gamma(a.plus(b)).moment(order).reciprocal());
        }

        @Override
        public Density density() {
            return Density.between(0, 1, a.number().approximately(), b.number().approximately());
        }
    }
}
