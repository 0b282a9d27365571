package org.unsolvable.lang.ir.distribution;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hipparchus.random.RandomDataGenerator;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.DistributionName;
import org.unsolvable.lang.program.budget.Budget;

/** Hypergeometric(total, marked, drawn): how many marked items are among those drawn, without putting any back. */
public record Hypergeometric() implements CountingDistribution {
    private static final int MOST_SINGLE_ITEMS = 100_000;

    @Override
    public DistributionName name() {
        return DistributionName.HYPERGEOMETRIC;
    }

    @Override
    public List<Polynomial<Rational>> lowerBounds(List<Polynomial<Rational>> a) {
        return List.of(Polynomials.ZERO, a.get(1).plus(a.get(2)).minus(a.get(0)));
    }

    @Override
    public List<Polynomial<Rational>> upperBounds(List<Polynomial<Rational>> a) {
        return List.of(a.get(2), a.get(1), a.get(0));
    }

    @Override
    public Fact isPossible(Polynomial<Rational> value, List<Polynomial<Rational>> a) {
        return Fact.all(a.stream().map(Fact::whole).toList());
    }

    @Override
    public OptionalDouble sample(double[] a, RandomDataGenerator random) {
        if (a[0] >= MOST_SAMPLED_ITEMS || Math.min(a[1], a[2]) > MOST_SINGLE_ITEMS) {
            return OptionalDouble.empty();
        }
        // One item after another. The marked and the drawn ones may change roles.
        int total = (int) Math.rint(a[0]);
        int found = 0;
        for (int i = 0; i < Math.rint(Math.min(a[1], a[2])); i++) {
            found += random.nextInt(total - i) < Math.rint(Math.max(a[1], a[2])) - found ? 1 : 0;
        }
        return OptionalDouble.of(found);
    }

    @Override
    public int fixedArguments() {
        return 1;
    }

    @Override
    public Polynomial<Scalar> factorialMoment(List<Polynomial<Scalar>> a, int j, Budget budget) {
        Scalar ways = Scalar.constantOf(MomentFormulas.falling(a.get(0), j, budget));
        return ways.isZero()
                ? Polynomial.zero()
                : MomentFormulas.falling(a.get(1), j, budget)
                        .times(MomentFormulas.falling(a.get(2), j, budget), budget)
                        .times(ways.inverse());
    }

    @Override
    public Optional<Scalar> mass(List<Scalar> a, int value, Budget budget) {
        if (!a.stream().allMatch(count -> count.isRational() && count.rational().bits() < Integer.SIZE - 1)) {
            return Optional.empty();
        }
        int[] n = a.stream()
                .mapToInt(count -> count.rational().numerator().intValueExact())
                .toArray();
        return Optional.of(Scalar.of(Rational.binomial(n[1], value)
                .times(Rational.binomial(n[0] - n[1], n[2] - value))
                .over(Rational.binomial(n[0], n[2]))));
    }

    @Override
    public boolean knowsTail(PartialMoments of, Scalar cut) {
        return cut.isRational() && IntStream.range(0, 3).allMatch(i -> PartialMoments.isShortSum(of.argument(i), cut));
    }
}
