package org.unsolvable.lang.analysis.loop;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Distribution;
import org.unsolvable.lang.program.budget.Budget;

/** Binomial, Poisson, Geometric and Hypergeometric: draws that count, and whose factorial moments are simple. */
public record CountingDraw(Distribution distribution, List<Polynomial<Scalar>> arguments) {
    /** Empty for any other distribution. */
    public static Optional<CountingDraw> of(RightSide side) {
        return side instanceof RightSide.Draw draw && !draw.chances().isEmpty()
                ? Optional.of(new CountingDraw(draw.distribution(), draw.operands()))
                : Optional.empty();
    }

    /** E(Xᵏ), for k from 1. */
    public Polynomial<Scalar> moment(int order, Budget budget) {
        List<Rational> weights = stirling(order, budget);
        PolynomialSum<Scalar> sum = new PolynomialSum<>();
        for (int j = 1; j <= order; j++) {
            sum.add(factorialMoment(j, budget).times(Scalar.of(weights.get(j))));
        }
        return sum.total();
    }

    /** The weight of each falling power x(x − 1)… in xᵏ: Stirling's numbers of the second kind. */
    public static List<Rational> stirling(int order, Budget budget) {
        List<Rational> row = new ArrayList<>(List.of(Rational.ONE));
        for (int k = 1; k <= order; k++) {
            budget.spend(k);
            row.add(Rational.ONE);
            for (int j = k - 1; j > 0; j--) {
                row.set(j, row.get(j - 1).plus(row.get(j).times(Rational.of(j))));
            }
            row.set(0, Rational.ZERO);
        }
        return row;
    }

    /** E(X(X − 1)…(X − j + 1)), for j from 1. */
    public Polynomial<Scalar> factorialMoment(int j, Budget budget) {
        Polynomial<Scalar> first = arguments.get(0);
        return switch (distribution) {
            case BINOMIAL -> falling(first, j, budget).times(arguments.get(1).pow(j, budget), budget);
            case POISSON -> first.pow(j, budget);
            case GEOMETRIC -> {
                Scalar p = Scalar.constantOf(first);
                yield falling(Polynomial.of(Scalar.of(j)), j, budget)
                        .times(Scalar.ONE.minus(p).pow(j - 1, budget).over(p.pow(j, budget)));
            }
            case HYPERGEOMETRIC -> {
                Scalar ways = Scalar.constantOf(falling(first, j, budget));
                yield ways.isZero()
                        ? Polynomial.zero()
                        : falling(arguments.get(1), j, budget)
                                .times(falling(arguments.get(2), j, budget), budget)
                                .times(ways.inverse());
            }
            default -> throw new IllegalArgumentException(distribution + " does not count");
        };
    }

    private static Polynomial<Scalar> falling(Polynomial<Scalar> top, int count, Budget budget) {
        Polynomial<Scalar> product = top;
        for (int i = 1; i < count; i++) {
            product = product.times(top.minus(Polynomial.of(Scalar.of(i))), budget);
        }
        return product;
    }

    /** Its mean, or where that is no polynomial of the same terms, the product that the mean is a multiple of. */
    public Polynomial<Scalar> size() {
        return switch (distribution) {
            case BINOMIAL -> arguments.get(0).times(arguments.get(1));
            case HYPERGEOMETRIC -> arguments.get(1).times(arguments.get(2));
            default -> arguments.get(0);
        };
    }

    /**
     * The whole numbers that have a positive probability.
     *
     * @param high empty if there is no greatest
     */
    public record Range(Rational low, Optional<Rational> high) {
        /** From the lowest on, and at most so many. */
        public Stream<Rational> values(int most) {
            return Stream.iterate(
                            low,
                            value -> high.map(end -> value.compareTo(end) <= 0).orElse(true),
                            value -> value.plus(Rational.ONE))
                    .limit(most);
        }
    }

    /** Empty if the arguments are not allowed. One that is not known is taken to be such that it rules nothing out. */
    public Optional<Range> range(Function<Polynomial<Scalar>, Optional<Rational>> value) {
        List<Optional<Rational>> a = arguments.stream().map(value).toList();
        Optional<Rational> last = a.get(a.size() - 1);
        boolean never = last.filter(Rational::isZero).isPresent();
        boolean always = last.filter(Rational::isOne).isPresent();
        boolean probability = last.stream().allMatch(p -> p.signum() >= 0 && p.compareTo(Rational.ONE) <= 0);
        Optional<Rational> zero = Optional.of(Rational.ZERO);
        return switch (distribution) {
            case BINOMIAL ->
                Optional.of(new Range(always ? a.get(0).orElse(Rational.ZERO) : Rational.ZERO, never ? zero : a.get(0)))
                        .filter(range -> probability && isCount(a.get(0)));
            case POISSON ->
                Optional.of(new Range(Rational.ZERO, zero.filter(only -> never)))
                        .filter(range -> last.orElse(Rational.ZERO).signum() >= 0);
            case GEOMETRIC ->
                Optional.of(new Range(Rational.ONE, last.filter(p -> always))).filter(range -> probability && !never);
            case HYPERGEOMETRIC -> {
                Rational forced = a.contains(Optional.<Rational>empty())
                        ? Rational.ZERO
                        : a.get(1)
                                .orElseThrow()
                                .plus(last.orElseThrow())
                                .minus(a.get(0).orElseThrow());
                Range range = new Range(
                        forced.signum() > 0 ? forced : Rational.ZERO,
                        a.stream().flatMap(Optional::stream).min(Comparator.naturalOrder()));
                yield Optional.of(range)
                        .filter(found -> a.stream().allMatch(CountingDraw::isCount)
                                && found.values(1).count() == 1);
            }
            default -> throw new IllegalArgumentException(distribution + " does not count");
        };
    }

    private static boolean isCount(Optional<Rational> value) {
        return value.stream().allMatch(count -> count.isInteger() && count.signum() >= 0);
    }
}
