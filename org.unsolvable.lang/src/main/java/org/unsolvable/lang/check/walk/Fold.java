package org.unsolvable.lang.check.walk;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.unsolvable.lang.check.term.Expansion;
import org.unsolvable.lang.check.term.SmtTerm;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.program.DistributionName;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.WitnessLimits;

/** Makes one result of all the ways in which an {@link Unfolding} can go on. Each rest is worked out only if it is asked for. */
interface Fold<R> {
    /** One option of a choice. */
    record Option<R>(SmtTerm probability, Supplier<R> rest) {}

    /** {@code free} says that the test holds a star. */
    R branch(StatementTerms.Outcome test, boolean free, Supplier<R> then, Supplier<R> otherwise);

    R chance(List<Option<R>> options);

    /** For a draw that is no choice. */
    R draw(DistributionName distribution, List<SmtTerm> arguments, Function<SmtTerm, R> rest);

    /** For values of which only this is known: a free one, or those after an inner loop. */
    R given(SmtTerm fact, Supplier<R> rest);

    /** The run stops here if the fact holds. A fold that does not look needs a separate proof that no run does. */
    default R unless(Supplier<SmtTerm> stops, Supplier<R> rest) {
        return rest.get();
    }

    /** What follows an assignment, which has left these values. */
    default R after(Statement.Assignment assignment, Arrival here, Supplier<R> rest) {
        return rest.get();
    }

    /** Present for a uniform draw among a few known numbers. */
    static <R> Optional<List<Option<R>>> listed(
            DistributionName distribution, List<SmtTerm> arguments, Function<SmtTerm, R> rest, Expansion expansion) {
        if (distribution != DistributionName.DISCRETE_UNIFORM) {
            return Optional.empty();
        }
        return expansion
                .value(arguments.get(1).minus(arguments.get(0)))
                .filter(width -> width.isInteger()
                        && width.signum() >= 0
                        && width.compareTo(Rational.of(WitnessLimits.LISTED_VALUES)) < 0)
                .map(width -> width.numerator().intValueExact() + 1)
                .map(count -> IntStream.range(0, count)
                        .mapToObj(i -> new Option<R>(
                                Expansion.term(Rational.of(1, count)),
                                () -> rest.apply(arguments.get(0).plus(SmtTerm.of(i)))))
                        .toList());
    }
}
