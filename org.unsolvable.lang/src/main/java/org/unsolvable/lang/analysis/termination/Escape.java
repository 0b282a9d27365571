package org.unsolvable.lang.analysis.termination;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unsolvable.lang.analysis.termination.body.Body;
import org.unsolvable.lang.analysis.termination.body.Mean;
import org.unsolvable.lang.analysis.termination.body.Outcome;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;

/** Proves that from a box of states the loop runs for ever with positive probability. The inputs are numbers by now. */
final class Escape {
    private static final Polynomial<Rational> LONGEST_STEP = Polynomials.constant(100);
    private static final List<Integer> MODULI = List.of(2, 3, 4, 5);

    private final Body body;
    private final Box state;
    private final Words words;
    private final List<Fact> candidates;

    /** {@code symbols} are those that matter and have no fixed value. */
    Escape(Body body, List<Integer> symbols, Box state, Words words) {
        this.body = body;
        this.state = state;
        this.words = words;
        List<Polynomial<Rational>> tests = Measures.ofTests(body);
        List<Polynomial<Rational>> variables =
                symbols.stream().map(Polynomials::variable).toList();
        Stream<Polynomial<Rational>> changes = tests.stream()
                .flatMap(test -> body.staying().stream().map(outcome -> outcome.change(test, body.budget())))
                .filter(change -> !change.isConstant()
                        && !change.holds(symbol -> !body.unknowns().isNamed(symbol)));
        List<Polynomial<Rational>> values = Stream.of(tests.stream(), variables.stream(), changes)
                .flatMap(some -> some)
                .flatMap(value -> Stream.of(value, value.negate()))
                .distinct()
                .toList();
        candidates = Stream.of(
                        values.stream().flatMap(value -> Stream.of(Fact.positive(value), Fact.notNegative(value))),
                        Stream.concat(tests.stream(), variables.stream()).flatMap(this::congruences),
                        values.stream().flatMap(value -> noLower(value).stream()))
                .flatMap(some -> some)
                .filter(state::meets)
                .distinct()
                .toList();
    }

    private Optional<Fact> noLower(Polynomial<Rational> value) {
        return state.exactly(value)
                .or(() -> state.of(value).low().map(low -> Rational.of(low.floor())))
                .map(low -> Fact.notNegative(value.minus(Polynomial.of(low))));
    }

    private Stream<Fact> congruences(Polynomial<Rational> value) {
        return state.exactly(value).filter(number -> Polynomials.isWhole(value, body.unknowns()::isWhole)).stream()
                .flatMap(number -> MODULI.stream()
                        .map(modulus ->
                                Fact.multiple(value.minus(Polynomial.of(number)), BigInteger.valueOf(modulus))));
    }

    /** Whether no iteration leaves the set of states, or the loop. */
    static boolean isTrap(Body body, List<Fact> set) {
        return hasNoExit(body.given(set))
                && Preserved.among(set, body, Fact.TRUE).size() == set.size();
    }

    private static boolean hasNoExit(Body body) {
        return body.outcomes(Outcome.Kind.LEAVES).isEmpty();
    }

    /** A recurrent set. */
    Optional<String> trapped() {
        List<Fact> set = Preserved.among(candidates, body, Fact.TRUE);
        if (!hasNoExit(body.given(set))) {
            return Optional.empty();
        }
        List<Fact> needed = new ArrayList<>(set);
        for (int i = set.size() - 1; i >= 0; i--) {
            List<Fact> fewer = new ArrayList<>(needed);
            fewer.remove(set.get(i));
            fewer = Preserved.among(fewer, body, Fact.TRUE);
            needed = hasNoExit(body.given(fewer)) ? fewer : needed;
        }
        return Optional.of(
                needed.isEmpty()
                        ? "the invariants show that the loop is never left from there"
                        : "from there on " + words.of(Fact.all(needed)) + " holds, and so the loop is never left");
    }

    /** A repulsing supermartingale: the way out lies below a level of a measure that drifts away from it. */
    Optional<String> repelled() {
        for (Polynomial<Rational> measure : Measures.all(body)) {
            for (Fact region : Stream.concat(Stream.of(Fact.positive(measure)), noLower(measure).stream())
                    .filter(state::meets)
                    .toList()) {
                if (!hasNoExit(body.given(candidates).given(List.of(region)))) {
                    continue;
                }
                Body above =
                        body.given(Preserved.among(candidates, body, region)).given(List.of(region));
                Optional<String> drift = hasNoExit(above) ? rises(above, measure) : Optional.empty();
                if (drift.isPresent()) {
                    return Optional.of("the loop goes on while " + words.of(region) + ", and there " + words.of(measure)
                            + drift.get() + ", so with positive probability it never comes back");
                }
            }
        }
        return Optional.empty();
    }

    /**
     * A mean that is not negative lets a run stay in the region for any time, and then climb. By Kolmogorov's inequality,
     * steps of the size nᵈ that add a multiple of nᵈ on average are then unlikely ever to bring it back.
     */
    private Optional<String> rises(Body above, Polynomial<Rational> measure) {
        Function<Outcome, Polynomial<Rational>> step = outcome -> outcome.change(measure, body.budget());
        Function<Outcome, Polynomial<Rational>> shortened =
                outcome -> above.on(outcome).isNotNegative(step.apply(outcome).minus(LONGEST_STEP))
                        ? LONGEST_STEP
                        : step.apply(outcome);
        Growth none = Growth.none(above);
        Optional<String> steady = Stream.of(step, shortened)
                .flatMap(steps -> drift(none, steps, Monomial.ONE).stream()
                        .map(means -> " rises by "
                                + words.least(means.stream()
                                        .map(mean -> new Words.Amount(mean.in(above), mean.value()))
                                        .toList())
                                + " on average in each iteration, "
                                + (steps == step
                                        ? "with a bounded variance"
                                        : "even if its long steps count as " + words.of(LONGEST_STEP))))
                .findFirst();
        return steady.or(() -> Mean.of(above, step)
                .filter(means -> means.stream().allMatch(mean -> mean.in(above).isNotNegative(mean.value())))
                .map(means -> Growth.sure(above))
                .flatMap(growth -> growth.scales(measure).stream()
                        .filter(scale -> growth.isPowerOfTime(scale)
                                && drift(growth, step, scale).isPresent())
                        .findFirst()
                        .map(scale ->
                                " never falls on average, and in the end its mean rise and its steps are both of the size of "
                                        + words.of(growth.signed(scale)))));
    }

    /** The means of the steps, if the steps are within a multiple of the scale, and their means are at least one. */
    private static Optional<List<Mean>> drift(
            Growth growth, Function<Outcome, Polynomial<Rational>> step, Monomial scale) {
        Body late = growth.eventually();
        return Mean.of(late, step)
                .filter(means -> !means.isEmpty()
                        && means.stream().allMatch(mean -> growth.isAtLeast(mean.in(late), mean.value(), scale))
                        && late.staying().stream()
                                .allMatch(outcome -> growth.isNotFarBelow(late.on(outcome), step.apply(outcome), scale)
                                        && growth.isNotFarBelow(
                                                late.on(outcome),
                                                step.apply(outcome).negate(),
                                                scale)));
    }
}
