package org.unsolvable.lang.properties;

import org.hipparchus.fraction.BigFraction;

/** The distribution of a symbol that stands for one continuous draw, given the symbols drawn before it. */
sealed interface Law {
    Terms moment(int order);

    /** Uniform. A condition on its symbol cuts it in two. */
    record Interval(BigFraction low, BigFraction high) implements Law {
        BigFraction width() {
            return high.subtract(low);
        }

        @Override
        public Terms moment(int order) {
            return Terms.of(high.pow(order + 1).subtract(low.pow(order + 1)).divide(width().multiply(order + 1)));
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
    }

    /** With scale one. */
    record Gamma(Terms shape) implements Law {
        @Override
        public Terms moment(int order) {
            return order == 0 ? Terms.ONE : moment(order - 1).times(shape.plus(Terms.of(order - 1)));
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
    }
}
