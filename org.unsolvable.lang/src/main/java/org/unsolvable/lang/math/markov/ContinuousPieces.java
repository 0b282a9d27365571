package org.unsolvable.lang.math.markov;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.unsolvable.lang.math.enclosure.Bracket;
import org.unsolvable.lang.math.enclosure.BracketArithmetic;

/** Cuts a continuous draw into about so many pieces, whose chances come from its distribution function. */
record ContinuousPieces(int count) {
    /** Beyond so many deviations, a normal draw lies with a chance below 10⁻⁹. */
    private static final double NORMAL_REACH = 6.2;

    /** Likewise for an exponential draw. */
    private static final double EXPONENTIAL_REACH = 21;

    private static final int MOST_SHAPE = 40;
    private static final Bracket HALF = Bracket.of(1, 2);

    DrawPieces uniform(Bracket from, Bracket to) {
        IntFunction<Bracket> cut = i -> from.times(Bracket.of(count - i, count)).plus(to.times(Bracket.of(i, count)));
        return new DrawPieces(
                IntStream.range(0, count)
                        .mapToObj(i -> between(cut.apply(i), cut.apply(i + 1)))
                        .toList(),
                Collections.nCopies(count, Bracket.of(1, count)),
                0);
    }

    /** Never whole, though its ends may be. */
    private static Bracket between(Bracket one, Bracket other) {
        return Bracket.between(Math.min(one.low(), other.low()), Math.max(one.high(), other.high()));
    }

    DrawPieces normal() {
        return cut(symmetric(outwards(count / 2, 2.2, NORMAL_REACH, 2)), ContinuousPieces::normalFunction);
    }

    DrawPieces laplace() {
        return cut(symmetric(outwards(count / 2, 2, EXPONENTIAL_REACH, 1)), x -> {
            Bracket tail = x.abs().negate().exp().times(HALF);
            return x.low() < 0 ? tail : Bracket.ONE.minus(tail);
        });
    }

    /** For a whole shape k: that is the wait for the k-th event of a Poisson process. */
    Optional<DrawPieces> gamma(Bracket shape) {
        long k = shape.numerator();
        return Optional.of(shape)
                .filter(ContinuousPieces::isSmallWhole)
                .map(any -> cut(outwards(count, k + 1.0, EXPONENTIAL_REACH + 3 * k, 1), x -> {
                    Bracket term = x.negate().exp();
                    Bracket fewer = term;
                    for (int i = 1; i < k; i++) {
                        term = term.times(x).times(Bracket.of(1, i));
                        fewer = fewer.plus(term);
                    }
                    return Bracket.ONE.minus(fewer);
                }));
    }

    /** For whole a and b: that is the a-th least of a + b − 1 uniform numbers. */
    Optional<DrawPieces> beta(Bracket a, Bracket b) {
        int n = (int) (a.numerator() + b.numerator() - 1);
        return Optional.of(a)
                .filter(any -> isSmallWhole(a) && isSmallWhole(b))
                .map(any -> cut(evenly(0, 1), x -> {
                    Bracket ways = Bracket.ONE;
                    Bracket sum = Bracket.ZERO;
                    for (int i = n; i >= a.numerator(); i--) {
                        sum = sum.plus(ways.times(x.power(i))
                                .times(Bracket.ONE.minus(x).power(n - i)));
                        ways = ways.times(Bracket.of(i, n - i + 1L));
                    }
                    return sum;
                }));
    }

    Optional<DrawPieces> truncatedNormal(Bracket mean, Bracket deviation, Bracket from, Bracket to) {
        UnaryOperator<Bracket> normal = x -> normalFunction(x.minus(mean).over(deviation));
        Bracket below = normal.apply(from);
        Bracket within = normal.apply(to).minus(below);
        return Optional.of(within)
                .filter(any -> within.low() > 0)
                .map(any -> cut(
                        evenly(from.low(), to.high()),
                        x -> normal.apply(x).minus(below).over(within)));
    }

    private static boolean isSmallWhole(Bracket shape) {
        return shape.denominator() == 1 && shape.numerator() <= MOST_SHAPE;
    }

    private double[] evenly(double from, double to) {
        return IntStream.rangeClosed(0, count)
                .mapToDouble(i -> i == count ? to : Math.min(to, from + (to - from) * i / count))
                .toArray();
    }

    /** From 0 to infinity, ever further apart. The best pieces are as wide as one over the root of the density. */
    private static double[] outwards(int pieces, double scale, double reach, int steepness) {
        DoubleStream.Builder cuts = DoubleStream.builder();
        double share = scale / steepness / Math.max(2, pieces);
        for (double x = 0; x < reach; ) {
            cuts.add(x);
            double thinning = StrictMath.exp(StrictMath.pow(x / scale, steepness));
            x += Math.min(share * thinning, Math.max(share, x / 2));
        }
        return cuts.add(reach).add(Double.POSITIVE_INFINITY).build().toArray();
    }

    private static double[] symmetric(double[] half) {
        return DoubleStream.concat(
                        IntStream.range(1, half.length).mapToDouble(i -> -half[half.length - i]), DoubleStream.of(half))
                .toArray();
    }

    /** The cuts rise, and the first and the last hold all values between them. */
    private static DrawPieces cut(double[] cuts, UnaryOperator<Bracket> distribution) {
        List<Bracket> values = new ArrayList<>();
        List<Bracket> chances = new ArrayList<>();
        Bracket before = Bracket.ZERO;
        for (int i = 1; i < cuts.length; i++) {
            Bracket upTo = i == cuts.length - 1
                    ? Bracket.ONE
                    : distribution.apply(Bracket.at(cuts[i])).max(Bracket.ZERO).meet(Bracket.UNIT);
            Bracket chance = upTo.minus(before);
            values.add(Bracket.between(cuts[i - 1], cuts[i]));
            chances.add(Bracket.between(Math.max(0, chance.low()), Math.max(Double.MIN_NORMAL, chance.high())));
            before = upTo;
        }
        return new DrawPieces(values, chances, 0);
    }

    private static Bracket normalFunction(Bracket z) {
        return Bracket.between(
                normalFunction(z.low()).low(), normalFunction(z.high()).high());
    }

    /** Φ(z) = 1/2 + φ(z)·(z + z³/3 + z⁵/(3·5) + …). Once each term is below half the one before, the rest is below the last. */
    private static Bracket normalFunction(double at) {
        if (Math.abs(at) > NORMAL_REACH) {
            Bracket edge = normalFunction(Math.copySign(NORMAL_REACH, at));
            return edge.hull(at > 0 ? Bracket.ONE : Bracket.ZERO);
        }
        Bracket z = Bracket.at(at);
        Bracket square = z.power(2);
        Bracket term = z;
        Bracket sum = z;
        for (int odd = 3; odd < 2 * square.high() + 1 || term.magnitude() > Math.ulp(sum.magnitude()); odd += 2) {
            term = term.times(square).times(Bracket.of(1, odd));
            sum = sum.plus(term);
        }
        Bracket density = square.times(HALF)
                .negate()
                .exp()
                .over(BracketArithmetic.PI.plus(BracketArithmetic.PI).sqrt());
        return HALF.plus(density.times(sum.plus(term.hull(Bracket.ZERO))));
    }
}
