package org.unsolvable.lang.engine.recurrence.rational;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.modular.DenseConstraints;
import org.unsolvable.lang.math.modular.PrimeField;
import org.unsolvable.lang.math.modular.Specialisation;
import org.unsolvable.lang.math.modular.Unlucky;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.OrbitLimits;
import org.unsolvable.lang.program.budget.Stopped;

/** Looks for a {@link Projective} space in which a variable, or the ratio of two, is a quotient. */
public record RatioSearch(RationalMap map, Budget budget) {
    /** The run is followed so far to see whether its start is a special one, at which the whole space vanishes. */
    private static final int EARLY = 64;

    /** One that no iteration reads is a quotient in the state before, which need not be its own. */
    public Optional<Projective.Ratio> ofVariable(int symbol) {
        Scalar variable = Scalar.symbol(symbol);
        if (map.state().contains(symbol) || !map.isExact(List.of(symbol))) {
            return of(variable, Scalar.ONE);
        }
        Scalar next = map.next(variable, budget).orElseThrow();
        return map.atStart(variable, budget)
                .filter(start -> next.symbols().stream().anyMatch(map::isVariable))
                .flatMap(start -> of(Scalar.of(next.numerator()), Scalar.of(next.denominator()))
                        .map(found ->
                                new Projective.Ratio(found.space(), found.above(), found.below(), Optional.of(start))));
    }

    /** Of the quotient of two polynomials in the symbols of the map, which is not constant. */
    public Optional<Projective.Ratio> of(Scalar above, Scalar below) {
        Scalar ratio = above.over(below);
        List<Integer> tracked = map.closure(ratio.symbols());
        if (!map.isExact(tracked)) {
            return Optional.empty();
        }
        Budget work = budget.withWork(OrbitLimits.RATIO_WORK);
        return Stopped.unlessTooLarge(() -> Stream.concat(
                                reduced(above, below, work).stream(),
                                Stream.of(
                                        new Projective.Seed(above, below, Scalar.ONE),
                                        new Projective.Seed(ratio, Scalar.ONE, Scalar.ONE),
                                        new Projective.Seed(Scalar.ONE, ratio.inverse(), Scalar.ONE)))
                        .distinct()
                        .filter(seed -> looksLinear(seed, tracked, work))
                        .flatMap(seed -> Projective.around(seed, map, work).stream())
                        .filter(found -> isGeneral(found, tracked, work))
                        .findFirst())
                .flatMap(found -> found);
    }

    /** With the factor that cancels in the next value of the ratio, unless that is constant. */
    private Optional<Projective.Seed> reduced(Scalar above, Scalar below, Budget work) {
        List<Scalar> next = Stream.of(above, below)
                .map(side -> map.next(side, work).orElseThrow())
                .toList();
        return Optional.of(next.get(1))
                .filter(divisor -> !divisor.isZero())
                .map(divisor -> divisor.over(Scalar.of(Scalar.cleared(next).get(1))))
                .map(factor -> new Projective.Seed(
                        above, below, factor.numerator().lead().coefficient().signum() < 0 ? factor.negate() : factor))
                .filter(seed -> seed.multiplier().symbols().stream().anyMatch(map::isVariable));
    }

    /** Whether both sides obey a short linear recurrence on one orbit modulo a prime. Without that, the exact search explodes. */
    private boolean looksLinear(Projective.Seed seed, List<Integer> tracked, Budget work) {
        int size = OrbitLimits.RATIO_ORDER + 1;
        Specialisation general = Specialisation.general();
        PrimeField field = general.field();
        try {
            List<Specialisation> orbit =
                    map.orbit(tracked, general, work).limit(2L * size).toList();
            long[] factors = new long[orbit.size()];
            Arrays.setAll(
                    factors,
                    n -> n == 0
                            ? field.one()
                            : field.times(
                                    factors[n - 1],
                                    field.inverse(orbit.get(n - 1).of(seed.multiplier()))));
            return Stream.of(seed.above(), seed.below()).allMatch(side -> {
                long[] values = IntStream.range(0, orbit.size())
                        .mapToLong(n -> field.times(factors[n], orbit.get(n).of(side)))
                        .toArray();
                DenseConstraints hankel = new DenseConstraints(size, field, work);
                IntStream.rangeClosed(0, size).forEach(n -> hankel.impose(Arrays.copyOfRange(values, n, n + size)));
                return hankel.freedom() > 0;
            });
        } catch (Unlucky pole) {
            return false;
        }
    }

    /** Where the denominator is zero, the quotient says nothing. */
    private boolean isGeneral(Projective.Ratio ratio, List<Integer> tracked, Budget work) {
        Scalar below = Scalar.evaluate(
                ratio.below(), place -> Scalar.of(ratio.space().basis().get(place)), work);
        return !below.numerator().holds(map::isVariable)
                || holdsAlong(tracked, EARLY, point -> point.of(below) != 0, work);
    }

    /** False if the run divides by zero before that iteration. It is followed as far as the limit on work lets it. */
    public boolean reaches(int iteration) {
        List<Scalar> divisors = map.divisors();
        List<Integer> tracked = map.closure(
                divisors.stream().flatMap(divisor -> divisor.symbols().stream()).toList());
        return Stopped.unlessTooLarge(() -> holdsAlong(
                        tracked,
                        iteration - 1,
                        point -> divisors.stream().allMatch(divisor -> point.of(divisor) != 0),
                        budget.withWork(OrbitLimits.RATIO_WORK)))
                .orElse(true);
    }

    private boolean holdsAlong(List<Integer> tracked, int last, Predicate<Specialisation> test, Budget work) {
        try {
            return map.run(tracked, work)
                    .map(run -> run.limit(last + 1L).allMatch(test))
                    .orElse(true);
        } catch (Unlucky pole) {
            return false;
        }
    }
}
