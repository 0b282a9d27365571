package org.unsolvable.lang.analysis.verify.runs;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unsolvable.lang.analysis.loop.CountingDraw;
import org.unsolvable.lang.analysis.loop.RightSide;
import org.unsolvable.lang.analysis.loop.RightSideCompiler;
import org.unsolvable.lang.analysis.loop.Strata;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Distribution;

/** A few values that a draw can have, for runs to follow. */
final class DrawSamples {
    private static final int LOWEST_COUNTS = 6;
    private static final List<Rational> FRACTIONS =
            List.of(Rational.of(3, 7), Rational.of(96, 97), Rational.of(1, 101));
    private static final Rational FAR = Rational.of(10);

    private DrawSamples() {}

    /** Points inside the support; none where the arguments are not allowed. */
    static Stream<Rational> of(Distribution distribution, List<Rational> a) {
        Rational first = a.get(0);
        Rational last = a.get(a.size() - 1);
        boolean positive = a.stream().allMatch(value -> value.signum() > 0);
        Rational reach = last.isZero() ? last : FAR.times(last.plus(Rational.ONE));
        return switch (distribution) {
            case NORMAL, LAPLACE -> last.signum() < 0 ? Stream.of() : between(first.minus(reach), first.plus(reach));
            case UNIFORM -> between(first, last);
            case TRUNC_NORMAL -> a.get(1).signum() > 0 ? between(a.get(2), last) : Stream.of();
            case DISCRETE_UNIFORM ->
                first.isInteger() && last.isInteger() && first.compareTo(last) <= 0
                        ? Stream.of(
                                        first,
                                        first.plus(Rational.ONE),
                                        Rational.of(first.plus(last).numerator().shiftRight(1)),
                                        last)
                                .filter(v -> v.compareTo(last) <= 0)
                        : Stream.of();
            case BERNOULLI, CATEGORICAL -> throw new IllegalArgumentException("compiled to a mixture");
            case BINOMIAL, POISSON, GEOMETRIC, HYPERGEOMETRIC ->
                counts(new CountingDraw(
                        distribution,
                        a.stream().map(value -> Polynomial.of(Scalar.of(value))).toList()));
            case BETA -> positive ? between(Rational.ZERO, a.size() == 3 ? last : Rational.ONE) : Stream.of();
            case EXPONENTIAL, GAMMA -> positive ? between(Rational.ZERO, reach) : Stream.of();
        };
    }

    /** On one side of its thresholds. The operands are the law's {@code count} arguments, the side, and the thresholds. */
    static Stream<Rational> within(Distribution distribution, List<Rational> operands, int count) {
        List<Rational> arguments = operands.subList(0, count);
        List<Rational> cuts = operands.subList(count + 1, operands.size());
        int side = operands.get(count).numerator().intValueExact();
        Optional<Rational> low = Optional.of(side - 1).filter(i -> i >= 0).map(cuts::get);
        Optional<Rational> high = Optional.of(side).filter(i -> i < cuts.size()).map(cuts::get);
        RightSide.Draw law = new RightSide.Draw(
                distribution,
                arguments.stream().map(value -> Polynomial.of(Scalar.of(value))).toList());
        Optional<Rational> from = low.or(() -> Strata.below(law).flatMap(RightSideCompiler::number));
        Optional<Rational> to = high.or(() -> Strata.top(law).flatMap(RightSideCompiler::number));
        Rational first = from.orElseGet(() -> to.orElseThrow().minus(FAR));
        Rational last = to.orElseGet(() -> first.plus(FAR));
        if (first.compareTo(last) >= 0 || of(distribution, arguments).findAny().isEmpty()) {
            return Stream.of();
        }
        return distribution.isContinuous() ? between(first, last) : Stream.of(first.plus(Rational.ONE), last);
    }

    /** The lowest few, and the highest. */
    private static Stream<Rational> counts(CountingDraw draw) {
        return draw.range(RightSideCompiler::number).stream()
                .flatMap(range -> Stream.concat(range.values(LOWEST_COUNTS), range.high().stream()))
                .distinct();
    }

    private static Stream<Rational> between(Rational low, Rational high) {
        return low.compareTo(high) > 0
                ? Stream.of()
                : FRACTIONS.stream().map(r -> low.plus(high.minus(low).times(r)));
    }
}
