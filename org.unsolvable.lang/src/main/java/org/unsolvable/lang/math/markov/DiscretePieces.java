package org.unsolvable.lang.math.markov;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.unsolvable.lang.math.enclosure.Bracket;

/** The single values of a discrete draw, from the ratio of each mass to the one before. */
record DiscretePieces(double tolerance) {
    private static final int MOST_VALUES = 20_000;

    /** So few values are all followed, whatever the tolerance. */
    private static final int FEW_VALUES = 8;

    /** For a tail without an end. */
    private static final double LEAST_TOLERANCE = 1e-18;

    /** The mass of k + 1 is that of k times above(k)/below(k). That ratio never rises with k. */
    private record Ratio(LongFunction<Bracket> above, LongFunction<Bracket> below) {}

    private static Bracket whole(long number) {
        return Bracket.of(number, 1);
    }

    private static boolean areWhole(Bracket... counts) {
        return Stream.of(counts).allMatch(count -> count.denominator() == 1);
    }

    Optional<DrawPieces> uniform(Bracket low, Bracket high) {
        long count = high.numerator() - low.numerator() + 1;
        return areWhole(low, high) && count <= MOST_VALUES
                ? Optional.of(new DrawPieces(
                        LongStream.rangeClosed(low.numerator(), high.numerator())
                                .mapToObj(DiscretePieces::whole)
                                .toList(),
                        Collections.nCopies((int) count, Bracket.of(1, count)),
                        0))
                : Optional.empty();
    }

    Optional<DrawPieces> binomial(Bracket trials, Bracket p) {
        long n = trials.numerator();
        Bracket q = Bracket.ONE.minus(p);
        return areWhole(trials)
                ? around(
                        (long) ((n + 1) * p.middle()),
                        0,
                        n,
                        new Ratio(k -> whole(n - k).times(p), k -> whole(k + 1).times(q)))
                : Optional.empty();
    }

    Optional<DrawPieces> poisson(Bracket mean) {
        return mean.high() < Integer.MAX_VALUE
                ? around((long) mean.middle(), 0, Long.MAX_VALUE, new Ratio(k -> mean, k -> whole(k + 1)))
                : Optional.empty();
    }

    Optional<DrawPieces> geometric(Bracket p) {
        return around(1, 1, Long.MAX_VALUE, new Ratio(k -> Bracket.ONE.minus(p), k -> Bracket.ONE));
    }

    Optional<DrawPieces> hypergeometric(Bracket total, Bracket marked, Bracket drawn) {
        long m = marked.numerator();
        long n = drawn.numerator();
        long spare = total.numerator() - m - n;
        return areWhole(total, marked, drawn)
                ? around(
                        (m + 1) * (n + 1) / (total.numerator() + 2),
                        Math.max(0, -spare),
                        Math.min(m, n),
                        new Ratio(k -> whole((m - k) * (n - k)), k -> whole((k + 1) * (spare + k + 1))))
                : Optional.empty();
    }

    private Optional<DrawPieces> around(long mode, long first, long last, Ratio ratio) {
        long centre = Math.max(first, Math.min(last, mode));
        double negligible = last - first < FEW_VALUES ? 0 : tolerance;
        List<Bracket> weights = new ArrayList<>();
        Bracket left = tail(
                centre - first,
                i -> ratio.below().apply(centre - i - 1).over(ratio.above().apply(centre - i - 1)),
                negligible,
                weights);
        long lowest = centre - weights.size();
        Collections.reverse(weights);
        weights.add(Bracket.ONE);
        Bracket right = tail(
                last - centre,
                i -> ratio.above().apply(centre + i).over(ratio.below().apply(centre + i)),
                last == Long.MAX_VALUE ? Math.max(negligible, LEAST_TOLERANCE) : negligible,
                weights);
        Bracket total = weights.stream().reduce(Bracket.ZERO, Bracket::plus);
        Bracket share = total.inverse();
        return Optional.of(new DrawPieces(
                        LongStream.range(lowest, lowest + weights.size())
                                .mapToObj(DiscretePieces::whole)
                                .toList(),
                        weights.stream().map(share::times).toList(),
                        left.plus(right).times(share).high()))
                .filter(pieces -> total.isBounded() && pieces.omitted() < 1);
    }

    /** Adds the weights on one side of a value that weighs 1, and bounds those that it leaves out by a geometric series. */
    private static Bracket tail(long length, LongFunction<Bracket> ratio, double negligible, List<Bracket> weights) {
        Bracket weight = Bracket.ONE;
        for (long i = 0; i < length; i++) {
            Bracket factor = ratio.apply(i);
            weight = weight.times(factor);
            if (i > MOST_VALUES || !weight.isBounded()) {
                return Bracket.ANY;
            } else if (factor.high() < 1 && weight.high() <= negligible * (1 - factor.high())) {
                return weight.over(Bracket.ONE.minus(factor));
            }
            weights.add(weight);
        }
        return Bracket.ZERO;
    }
}
